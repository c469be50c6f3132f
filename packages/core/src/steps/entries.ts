// Steps to one element of an array, or one entry of a record or Map. They differ where it is absent.
import { countsFromEnd, putEntry, readEntry, resolveKey } from '../data/entries.js';
import { onePlace, type Place } from '../engine/one-place.js';
import { LENS, PRISM } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import { DEFAULTS, SELECTS } from '../model/roles.js';
import type { Read, SingleStep } from '../model/step.js';

type Access = Place & { readonly keyIn: Read };

function access(key: unknown, fallback: unknown, inserts?: boolean): Access {
  const keyIn: Read = (source) => resolveKey(source, key);
  return {
    keyIn,
    ...onePlace(
      (source) => readEntry(source, keyIn(source)),
      (value, source, stored) =>
        stored === NONE && !inserts ? NONE : putEntry(source, keyIn(source), value),
      fallback,
    ),
  };
}

/** An element or entry that exists. */
export function at(key: unknown): SingleStep {
  // Optics are often built with an index where they are used, and a spread would slow that.
  const { keyIn, read, update } = access(key, NONE);
  const path = countsFromEnd(key) ? undefined : [key];
  return { name: 'at', args: [key], kind: PRISM, role: SELECTS, path, keyIn, read, update };
}

/** An element, or a fallback that is never stored. */
export function atOrElse(index: unknown, fallback: unknown): SingleStep {
  return {
    name: 'atOrElse',
    args: [index, fallback],
    kind: LENS,
    role: DEFAULTS,
    holdsData: true,
    ...access(index, fallback),
  };
}

/** An entry that may be absent. Writing inserts it, and writing `undefined` deletes it. */
export function entry(key: unknown): SingleStep {
  const place = access(key, undefined, true);
  return {
    name: 'entry',
    args: [key],
    kind: LENS,
    role: SELECTS,
    path: [key],
    ...place,
    update(source, next, change) {
      const orRemove = (focus: unknown): unknown => {
        const value = next(focus, change);
        return value === undefined ? REMOVE : value;
      };
      return place.update(source, orRemove, change);
    },
  };
}
