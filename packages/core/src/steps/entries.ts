// Steps to one element of an array, or one entry of a record or Map. They differ where it is absent.
import { countsFromEnd, putEntry, readEntry, resolveKey } from '../data/entries.js';
import { onePlace, type Place } from '../engine/one-place.js';
import { LENS, PRISM } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Read, SingleStep } from '../model/step.js';

type Access = Place & { readonly keyIn: Read };

function access(key: unknown, fallback: unknown, whenAbsent: 'insert' | 'skip'): Access {
  const keyIn: Read = (source) => resolveKey(source, key);
  const { read, update } = onePlace(
    (source) => readEntry(source, keyIn(source)),
    (value, source, stored) =>
      stored === NONE && whenAbsent === 'skip' ? NONE : putEntry(source, keyIn(source), value),
    fallback,
  );
  return { keyIn, read, update };
}

/** An element or entry that exists. */
export function at(key: unknown): SingleStep {
  const { keyIn, read, update } = access(key, NONE, 'skip');
  const path = countsFromEnd(key) ? undefined : [key];
  return { name: 'at', args: [key], kind: PRISM, role: 'selects', path, keyIn, read, update };
}

/** An element, or a fallback that is never stored. */
export function atOrElse(index: unknown, fallback: unknown): SingleStep {
  const { keyIn, read, update } = access(index, fallback, 'skip');
  return {
    name: 'atOrElse',
    args: [index, fallback],
    kind: LENS,
    role: 'defaults',
    holds: 'data',
    keyIn,
    read,
    update,
  };
}

/** An entry that may be absent. Writing inserts it, and writing `undefined` deletes it. */
export function entry(key: unknown): SingleStep {
  const { keyIn, read, update } = access(key, undefined, 'insert');
  return {
    name: 'entry',
    args: [key],
    kind: LENS,
    role: 'selects',
    path: [key],
    keyIn,
    read,
    update(source, next, change) {
      const orRemove = (focus: unknown): unknown => {
        const value = next(focus, change);
        return value === undefined ? REMOVE : value;
      };
      return update(source, orRemove, change);
    },
  };
}
