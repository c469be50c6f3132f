// One element of an array, own entry of a record, or entry of a Map.
import { refuse } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import { ARRAY_TAG, isMap, OBJECT_TAG, tagOf, type Keyed } from '../model/values.js';
import { copierOf } from './container-of.js';
import { asPropertyKey } from './keys.js';

/** The value under a key, or `NONE`. */
export function readEntry(source: unknown, key: unknown): unknown {
  const tag = tagOf(source);
  if (tag === OBJECT_TAG || tag === ARRAY_TAG) {
    const name = asPropertyKey(key);
    const isEntry =
      Object.hasOwn(source as Keyed, name) && (tag === OBJECT_TAG || name !== 'length');
    return isEntry ? (source as Keyed)[name] : NONE;
  }
  if (!isMap(source)) refuse('an array, record or Map', source);
  return source.has(key) ? source.get(key) : NONE;
}

/** A copy with one key set, or without it if `value` is `REMOVE`. */
export const putEntry = (source: unknown, key: unknown, value: unknown): unknown =>
  copierOf(source)(source, [[key, value]]);

export const countsFromEnd = (key: unknown): key is number => typeof key === 'number' && key < 0;

/** Negative indexes count from the end of an array. */
export const resolveKey = (source: unknown, key: unknown): unknown =>
  countsFromEnd(key) && Array.isArray(source) ? key + source.length : key;
