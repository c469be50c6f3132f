// JavaScript's values as JSON sees them. No walk here recurses, so depth does not matter.
import { refuse } from '../errors/refuse.js';
import { OBJECT_TAG, tagOf, type Keyed } from '../model/values.js';

// Neither test names a prototype, so that both hold for data from another realm, such as an iframe.

/** An array of no subclass. */
export const isJsonArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));

/** An object of no class. */
export function isJsonObject(value: unknown): value is Keyed {
  if (typeof value !== 'object' || tagOf(value) !== OBJECT_TAG) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

const isJsonContainer = (value: unknown): value is object =>
  isJsonArray(value) || isJsonObject(value);

/** A key that holds `undefined` is not there, as after `JSON.stringify`. */
export const memberOf = (object: Keyed, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;

const isDate = (value: unknown): value is Date => tagOf(value) === '[object Date]';

/** Equality that looks inside nothing. `0` equals `-0`, and a Date one of the same time. */
export const isSameLeaf = (a: unknown, b: unknown): boolean =>
  a === b || Object.is(a, b) || (isDate(a) && isDate(b) && Object.is(a.getTime(), b.getTime()));

/** Hears of each container of a walk that goes depth first, and refuses one that is inside itself. */
type CycleCheck = (container: unknown, depth: number) => void;

export function cycleCheck(): CycleCheck {
  const line: unknown[] = [];
  const ancestors = new Set<unknown>();
  return (container, depth) => {
    while (line.length > depth) ancestors.delete(line.pop());
    if (ancestors.has(container)) refuse('data with no cycle', container);
    line.push(container);
    ancestors.add(container);
  };
}

/** Refuses a value with a cycle. A container in `cleared` is not walked again, however often shared. */
export function assertNoCycle(root: unknown, cleared: Set<unknown>): void {
  if (!isJsonContainer(root)) return;
  const check = cycleCheck();
  const waiting: [container: object, depth: number][] = [[root, 0]];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [container, depth] = next;
    check(container, depth);
    if (cleared.has(container)) continue;
    cleared.add(container);
    for (const child of Object.values(container)) {
      if (isJsonContainer(child)) waiting.push([child, depth + 1]);
    }
  }
}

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
