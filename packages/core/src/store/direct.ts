// The fast way to a place that only keys lead to, through plain objects and arrays. With thousands
// of focuses, a write spends most of its time fetching that focus's steps from memory, and these
// functions need only its keys. They give `NONE` for any other data, which the steps then handle.
import { copyPlainArray } from '../data/arrays.js';
import { NONE } from '../model/markers.js';
import type { Change, Step } from '../model/step.js';
import { isPlainArray, isPlainObject, type Keyed } from '../model/values.js';

/** Whether a step does no more than go to its key, wherever that holds something. */
export const isDirect = ({ name, path, plainKey }: Step): boolean =>
  plainKey !== undefined || (name === 'at' && typeof path?.[0] === 'number');

function storedUnder(source: unknown, key: unknown): unknown {
  const isPlain = typeof key === 'number' ? isPlainArray(source) : isPlainObject(source);
  return isPlain ? (source as Keyed)[key as PropertyKey] : undefined;
}

export function readDirectly(state: unknown, keys: readonly unknown[]): unknown {
  let value = state;
  for (const key of keys) {
    value = storedUnder(value, key);
    if (value === undefined) return NONE;
  }
  return value;
}

/** Writes through plain data. For any other it gives `NONE`, and has not called `change`. */
export function updateDirectly(
  source: unknown,
  keys: readonly unknown[],
  change: Change,
  depth = 0,
): unknown {
  if (depth === keys.length) return change(source);
  const key = keys[depth];
  const stored = storedUnder(source, key);
  if (stored === undefined) return NONE;
  const value = updateDirectly(stored, keys, change, depth + 1);
  if (value === NONE) return NONE;
  if (Object.is(value, stored)) return source;
  const copy = Array.isArray(source) ? copyPlainArray(source) : { ...(source as Keyed) };
  (copy as Keyed)[key as PropertyKey] = value;
  return copy;
}
