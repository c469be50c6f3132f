import { readProperty } from '../../data/properties.js';
import { isDate } from '../../model/built-ins.js';
import { orUndefined } from '../../model/markers.js';
import { newPairCheck } from '../../model/pairs.js';
import { ARRAY_TAG, OBJECT_TAG, ownEntries, tagOf } from '../../model/values.js';

type Pattern<T> = unknown extends T
  ? unknown
  : | ((value: T) => unknown)
    | (T extends Date ? T : T extends object ? { readonly [Key in keyof T]?: Pattern<T[Key]> } : T);

/** A primitive has the fields of its wrapper, so that `{ length: 0 }` matches empty text. */
const fieldOf = (value: unknown, key: PropertyKey): unknown =>
  value == null ? undefined : orUndefined(readProperty(Object(value), key));

const hasParts = (pattern: unknown): pattern is object =>
  tagOf(pattern) === OBJECT_TAG || tagOf(pattern) === ARRAY_TAG;

function matchesLeaf(pattern: unknown, value: unknown): boolean {
  if (typeof pattern === 'function')
    return Boolean((pattern as (value: unknown) => unknown)(value));
  if (isDate(pattern) && isDate(value)) return pattern.getTime() === value.getTime();
  // As in `includes`, NaN matches itself and 0 matches -0.
  return pattern === value || Object.is(pattern, value);
}

function matches(wholePattern: unknown, wholeValue: unknown): boolean {
  const isNewPair = newPairCheck();
  const waiting = [[wholePattern, wholeValue]];
  for (const [pattern, value] of waiting) {
    if (!hasParts(pattern)) {
      if (!matchesLeaf(pattern, value)) return false;
      continue;
    }
    if (!isNewPair(pattern, value)) continue;
    for (const [key, part] of ownEntries(pattern)) waiting.push([part, fieldOf(value, key)]);
  }
  return true;
}

/**
 * A test for values that have at least the keys and values of a pattern, at any depth. A function
 * in the pattern tests the value at its place.
 *
 * @example
 * has({ lid: { open: true }, litres: lessThan(2) })({ lid: { open: true }, litres: 1, id: 7 }); // => true
 */
export const has =
  <T = unknown>(pattern: Pattern<NoInfer<T>>) =>
  (value: T): boolean =>
    matches(pattern, value);
