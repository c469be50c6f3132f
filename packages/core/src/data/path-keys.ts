// One key of a path that is only keys: a property or a Map entry, whose parent may be missing.
import { refuseArgument } from '../errors/refuse.js';
import { MAX_STEPS } from '../model/limits.js';
import { NONE } from '../model/markers.js';
import { isMap, isObject } from '../model/values.js';
import { putEntry } from './entries.js';
import { asPropertyKey } from './keys.js';
import { putProperty, readProperty } from './properties.js';

/** The value under a key, or `NONE`. An object is a key only in a Map, and is refused elsewhere. */
export function readPathKey(source: unknown, key: unknown): unknown {
  if (!isObject(source)) return NONE;
  if (isMap(source)) return source.has(key) ? source.get(key) : NONE;
  return readProperty(source, asPropertyKey(key));
}

/** A copy with one key set. A missing source is created. */
export function putPathKey(source: unknown, key: unknown, value: unknown): unknown {
  const parent = source ?? (typeof key === 'number' ? [] : {});
  return isMap(parent)
    ? putEntry(parent, key, value)
    : putProperty(parent, asPropertyKey(key), value);
}

export function requirePathKey(key: unknown): void {
  if (key == null) refuseArgument('fromPath', 'a key', key);
}

export function requirePathKeys(keys: readonly unknown[]): void {
  if (!Array.isArray(keys)) refuseArgument('fromPath', 'an array of keys', keys);
  if (keys.length > MAX_STEPS) refuseArgument('fromPath', `at most ${MAX_STEPS} keys`, keys.length);
}
