// One property of an object. Unlike an entry, it may be a getter of a class, and is never in a Map.
import { refuse, refuseArgument } from '../errors/refuse.js';
import { NONE, orUndefined } from '../model/markers.js';
import {
  ARRAY_TAG,
  isObject,
  isOrdinaryKey,
  OBJECT_TAG,
  tagOf,
  type Keyed,
} from '../model/values.js';
import { arrays } from './arrays.js';
import { copyWithField } from './records.js';

/** An object would be turned into text, and `['__proto__']` would get past a check by name. */
const isPropertyKey = (key: unknown): key is PropertyKey => key != null && !isObject(key);

/** For a key that a step has found it must use on an object. */
export const asPropertyKey = (key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuse('a key', key);

/** For a key that is an argument of a public function. */
export const requireKey = (operation: string, key: unknown): PropertyKey =>
  isPropertyKey(key) ? key : refuseArgument(operation, 'a key', key);

/** A property's value, or `NONE`. What every object inherits, such as `constructor`, is not there. */
export function readProperty(source: unknown, key: PropertyKey): unknown {
  if (!isObject(source)) refuse('an object', source);
  const value = source[key];
  const isThere = Object.hasOwn(source, key) || (value !== undefined && isOrdinaryKey(key));
  return isThere ? value : NONE;
}

/** Refuses what has properties but cannot be copied with them, such as a Date or a Map. */
export function assertCopyable(source: unknown): void {
  const tag = tagOf(source);
  if (tag !== OBJECT_TAG && tag !== ARRAY_TAG) refuse('an object it can copy', source);
}

/** A copy with one property set, or without it if `value` is `REMOVE`. */
export function putProperty(source: unknown, key: PropertyKey, value: unknown): unknown {
  assertCopyable(source);
  return Array.isArray(source)
    ? arrays.copyWith(source, [{ key, value }])
    : copyWithField(source as Keyed, key, value);
}

/** Whether a value is an object with `expected` under `key`. A missing key counts as `undefined`. */
export const hasValue = (source: unknown, key: PropertyKey, expected: unknown): boolean =>
  isObject(source) && Object.is(orUndefined(readProperty(source, key)), expected);
