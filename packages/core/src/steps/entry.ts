import { putEntry, readEntry, resolveKey } from '../data/entries.js';
import { updateOrCreate } from '../engine/updates.js';
import { LENS } from '../model/kinds.js';
import { orUndefined, REMOVE } from '../model/markers.js';
import type { Read, SingleStep, Update } from '../model/step.js';

const removingUndefined =
  (next: Update): Update =>
  (focus, change) => {
    const value = next(focus, change);
    return value === undefined ? REMOVE : value;
  };

/** An entry that may be absent. Writing inserts it, and writing `undefined` deletes it. */
export function entry(key: unknown): SingleStep {
  const keyIn: Read = (source) => resolveKey(source, key);
  const readStored: Read = (source) => readEntry(source, keyIn(source));
  const update = updateOrCreate(readStored, (value, source) =>
    putEntry(source, keyIn(source), value),
  );
  return {
    name: 'entry',
    args: [key],
    kind: LENS,
    role: 'selects',
    path: [key],
    keyIn,
    read: (source) => orUndefined(readStored(source)),
    update: (source, next, change) => update(source, removingUndefined(next), change),
  };
}
