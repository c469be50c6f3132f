import { putEntry, readEntry, resolveKey } from '../data/entries.js';
import { updateExisting } from '../engine/updates.js';
import { PRISM } from '../model/kinds.js';
import type { Read, SingleStep } from '../model/step.js';

/** An element or entry that exists. */
export function at(key: unknown): SingleStep {
  const countsFromEnd = typeof key === 'number' && key < 0;
  const keyIn: Read = (source) => resolveKey(source, key);
  const read: Read = (source) => readEntry(source, keyIn(source));
  return {
    name: 'at',
    args: [key],
    kind: PRISM,
    role: 'selects',
    path: countsFromEnd ? undefined : [key],
    keyIn,
    read,
    update: updateExisting(read, (value, source) => putEntry(source, keyIn(source), value)),
  };
}
