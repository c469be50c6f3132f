import { haveSameClass, isAnyMap, isAnySet, isDate } from '../model/built-ins.js';
import { newPairCheck } from '../model/pairs.js';
import { haveSameKeys, isObject, tagOf, type Keyed } from '../model/values.js';

/** What an object holds besides its properties. */
function contentOf(value: object): unknown {
  if (isAnyMap(value) || isAnySet(value)) return [...(value as Iterable<unknown>)];
  return isDate(value) ? value.getTime() : undefined;
}

/** A spread turns a null prototype into the usual one, and no law is about that. */
const withUsualPrototype = (value: object): object => (Object.getPrototypeOf(value) ? value : {});

const sameOutline = (a: Keyed, b: Keyed): boolean =>
  typeof a !== 'function' &&
  tagOf(a) === tagOf(b) &&
  haveSameClass(withUsualPrototype(a), withUsualPrototype(b)) &&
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
