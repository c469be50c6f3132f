// One property of an object. Unlike an entry, it may be a getter of a class, and is never in a Map.
import { refuse } from '../errors/refuse.js';
import { NONE, orUndefined } from '../model/markers.js';
import { ARRAY_TAG, isObject, isOrdinaryKey, OBJECT_TAG, tagOf } from '../model/values.js';
import { putEntry } from './entries.js';

/** A property's value, or `NONE`. What every object inherits, such as `constructor`, is not there. */
export function readProperty(source: unknown, key: PropertyKey): unknown {
  if (!isObject(source)) refuse('an object', source);
  const value = source[key];
  const isThere = Object.hasOwn(source, key) || (value !== undefined && isOrdinaryKey(key));
  return isThere ? value : NONE;
}

/** A copy with one property set, or without it if `value` is `REMOVE`. */
export function putProperty(source: unknown, key: PropertyKey, value: unknown): unknown {
  const tag = tagOf(source);
  // A Date or a Map has properties too, but no copy would keep them.
  if (tag !== OBJECT_TAG && tag !== ARRAY_TAG) refuse('an object it can copy', source);
  return putEntry(source, key, value);
}

/** Whether a value is an object with `expected` under `key`. A missing key counts as `undefined`. */
export const hasValue = (source: unknown, key: PropertyKey, expected: unknown): boolean =>
  isObject(source) && Object.is(orUndefined(readProperty(source, key)), expected);
