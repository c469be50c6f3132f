// The usual ways for a step with one focus to take part in a write.
import { NONE, orUndefined, REMOVE } from '../model/markers.js';
import type { Read, StepUpdate } from '../model/step.js';

/** Gives the source with a new focus. It is called only if `value` differs from what is stored. */
export type WriteBack = (value: unknown, source: unknown, stored: unknown) => unknown;

/** Changes the focus, and does nothing where there is none. */
export function updateExisting(read: Read, write: WriteBack): StepUpdate {
  return (source, next, change) => {
    const stored = read(source);
    if (stored === NONE) return NONE;
    const value = next(stored, change);
    if (value === NONE) return NONE;
    return Object.is(value, stored) ? source : write(value, source, stored);
  };
}

/** Changes the focus, which counts as `undefined` where nothing is stored. */
export function updateOrCreate(readStored: Read, write: WriteBack): StepUpdate {
  return (source, next, change) => {
    const stored = readStored(source);
    const value = next(orUndefined(stored), change);
    if (value === NONE || (value === REMOVE && stored === NONE)) return NONE;
    return Object.is(value, stored) ? source : write(value, source, stored);
  };
}

/** For a step that has nothing to change, such as one that only reads. */
export const updateNothing: StepUpdate = () => NONE;
