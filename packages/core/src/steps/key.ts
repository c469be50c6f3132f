import { putEntry, readEntry } from '../data/entries.js';
import { asPropertyKey, requireKey } from '../data/keys.js';
import { putProperty, readProperty } from '../data/properties.js';
import { onePlace } from '../engine/one-place.js';
import { refuseArgument } from '../errors/refuse.js';
import { LENS } from '../model/kinds.js';
import { MAX_STEPS } from '../model/limits.js';
import { NONE } from '../model/markers.js';
import type { Read, SingleStep, Write } from '../model/step.js';
import { isMap, isObject } from '../model/values.js';

/** One key of `fromPath`: a property or a Map entry, whose parent is created if it is missing. */
export function creatingKey(key: unknown): SingleStep {
  // An object is a key only in a Map, so it is refused only on meeting anything else.
  const property = isObject(key) ? undefined : requireKey('fromPath', key);

  const readStored: Read = (source) => {
    if (!isObject(source)) return NONE;
    if (property === undefined || isMap(source)) return readEntry(source, key);
    return readProperty(source, property);
  };

  const write: Write = (value, source) => {
    const parent = source ?? (typeof key === 'number' ? [] : {});
    return isMap(parent)
      ? putEntry(parent, key, value)
      : putProperty(parent, asPropertyKey(key), value);
  };

  const { read, update } = onePlace(readStored, write, undefined);
  return {
    name: 'key',
    args: [key],
    kind: LENS,
    role: 'selects',
    path: [key],
    read,
    update,
  };
}

export function creatingKeys(keys: readonly unknown[]): SingleStep[] {
  if (!Array.isArray(keys)) refuseArgument('fromPath', 'an array of keys', keys);
  if (keys.length > MAX_STEPS) refuseArgument('fromPath', `at most ${MAX_STEPS} keys`, keys.length);
  return Array.from(keys, creatingKey);
}
