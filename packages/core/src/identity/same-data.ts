// Equality by content, as forms and merges see it. `json/equality.ts` has JSON's stricter one.
import { memberOf } from '../json/values.js';
import { haveSameClass, isAnyMap, isAnySet } from '../model/built-ins.js';
import { newPairCheck } from '../model/pairs.js';
import { isDataObject, OBJECT_TAG, tagOf, type Keyed } from '../model/values.js';
import { hasSameHiddenState } from './hidden-state.js';

type Equality = (a: unknown, b: unknown) => boolean;

/** Whether two objects of one class have the same parts. A missing key counts as `undefined`. */
const sameParts = (a: Keyed, b: Keyed, same: Equality): boolean =>
  (Array.isArray(a) ? a.length === b.length : tagOf(a) === OBJECT_TAG) &&
  Object.keys(a).every((key) => same(a[key], memberOf(b, key))) &&
  Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined);

/** The members that `other` lacks. They may be copies of its own, so they are compared in order. */
const membersOnlyIn = (set: Set<unknown>, other: Set<unknown>): unknown[] =>
  [...set].filter((member) => !other.has(member));

/** Compares the top level of two objects, and leaves their parts to `same`. */
function sameObjects(a: Keyed, b: Keyed, same: Equality): boolean {
  if (isAnySet(a) && isAnySet(b)) return same(membersOnlyIn(a, b), membersOnlyIn(b, a));
  if (isAnyMap(a) && isAnyMap(b)) return same([...a], [...b]);
  if (!haveSameClass(a, b)) return false;
  if (typeof a.equals === 'function')
    return Boolean((a as { equals(other: unknown): unknown }).equals(b));
  const [primitiveA, primitiveB] = [a, b].map((object): unknown =>
    typeof object.valueOf === 'function' ? object.valueOf() : object,
  );
  if (!isDataObject(primitiveA)) return Object.is(primitiveA, primitiveB);
  return sameParts(a, b, same) && (Array.isArray(a) || hasSameHiddenState(a, b));
}

/**
 * For those who write bindings: equality by content, at any depth and through cycles.
 *
 * It is how `merge` and forms tell a change.
 *
 * | Value | Compared by |
 * | --- | --- |
 * | A plain object or an array | Its entries |
 * | A Map | Its entries, in order |
 * | A Set | Its members |
 * | An object with an `equals` method | That method |
 * | An object whose `valueOf` gives a primitive, such as a Date | That primitive |
 * | Any other instance | Its fields and getters |
 * | An instance that may hide state, as in `#private` fields | Identity: it equals only itself |
 *
 * @example
 * import { sameData } from '@optics/core/keys';
 * sameData({ at: new Date(0), note: undefined }, { at: new Date(0) }); // => true
 */
export function sameData(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isDataObject(left) || !isDataObject(right)) return Object.is(left, right);
  const isNewPair = newPairCheck();
  const waiting: [Keyed, Keyed][] = [];
  const compareLater: Equality = (a, b) => {
    if (a === b) return true;
    if (!isDataObject(a) || !isDataObject(b)) return Object.is(a, b);
    if (isNewPair(a, b)) waiting.push([a, b]);
    return true;
  };

  compareLater(left, right);
  try {
    for (const [a, b] of waiting) if (!sameObjects(a, b, compareLater)) return false;
    return true;
  } catch {
    // A getter or `valueOf` may refuse to answer, as those of Temporal do.
    return false;
  }
}
