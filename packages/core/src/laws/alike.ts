import { newPairCheck } from '../model/pairs.js';
import { haveSameKeys, isObject, tagOf, type Keyed } from '../model/values.js';

/** What an object holds besides its properties. */
function contentOf(value: object): unknown {
  if (value instanceof Map || value instanceof Set) return [...(value as Iterable<unknown>)];
  return value instanceof Date ? value.getTime() : undefined;
}

/** A spread turns a null prototype into the usual one, and no law is about that. */
const classOf = (value: object): unknown => Object.getPrototypeOf(value) ?? Object.prototype;

const sameOutline = (a: Keyed, b: Keyed): boolean =>
  typeof a !== 'function' &&
  tagOf(a) === tagOf(b) &&
  classOf(a) === classOf(b) &&
  haveSameKeys(a, b);

/** Structural equality. The order of keys does not count, but classes and the order of entries do. */
export function alike(left: unknown, right: unknown): boolean {
  const isNewPair = newPairCheck();
  const waiting = [[left, right]];
  for (const [a, b] of waiting) {
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || !sameOutline(a, b)) return false;
    if (!isNewPair(a, b)) continue;
    waiting.push([contentOf(a), contentOf(b)]);
    for (const key of Reflect.ownKeys(a)) waiting.push([a[key], b[key]]);
  }
  return true;
}
