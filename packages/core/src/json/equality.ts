// Equality as JSON sees it. The walk keeps its own stack, so depth does not matter.
import { tagOf } from '../model/values.js';
import { cycleCheck } from './cycles.js';
import { isJsonArray, isJsonContainer, isJsonObject, memberOf } from './values.js';

const isDate = (value: unknown): value is Date => tagOf(value) === '[object Date]';

/** Equality that looks inside nothing. `0` equals `-0`, and a Date one of the same time. */
export const isSameLeaf = (a: unknown, b: unknown): boolean =>
  a === b || Object.is(a, b) || (isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()));

/** JSON's equality, in which the order of keys does not count. `hasFields` says what is an object. */
export function isJsonEqual(left: unknown, right: unknown, hasFields = isJsonObject): boolean {
  if (!isJsonContainer(left) || left === right) return isSameLeaf(left, right);
  const check = cycleCheck();
  const waiting: [a: unknown, b: unknown, depth: number][] = [[left, right, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [a, b, depth] = next;
    if (isSameLeaf(a, b)) continue;
    if (isJsonArray(a) && isJsonArray(b) && a.length === b.length) {
      for (const [index, element] of a.entries()) waiting.push([element, b[index], depth + 1]);
    } else if (isJsonObject(a) && hasFields(b)) {
      if (Object.keys(b).some((key) => b[key] !== undefined && !Object.hasOwn(a, key)))
        return false;
      for (const key of Object.keys(a)) waiting.push([a[key], memberOf(b, key), depth + 1]);
    } else {
      return false;
    }
    check(a, depth);
  }
  return true;
}
