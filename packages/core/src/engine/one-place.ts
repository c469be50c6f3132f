import { NONE, REMOVE } from '../model/markers.js';
import type { Read, SingleStep } from '../model/step.js';

/** Gives the source with a new focus. It is called only if `value` differs from what is stored. */
export type WriteBack = (value: unknown, source: unknown, stored: unknown) => unknown;

export type Place = Pick<SingleStep, 'read' | 'update'>;

/**
 * The `read` and `update` of a step that goes to one place. `readStored` gives what is there, or
 * `NONE`. The focus is then the `fallback`, unless that is `NONE` too.
 */
export function onePlace(readStored: Read, write: WriteBack, fallback: unknown): Place {
  const focusOf = (stored: unknown): unknown => (stored === NONE ? fallback : stored);
  return {
    read: (source) => focusOf(readStored(source)),
    update(source, next, change) {
      const stored = readStored(source);
      const focus = focusOf(stored);
      if (focus === NONE) return NONE;
      const value = next(focus, change);
      if (value === NONE || (value === REMOVE && stored === NONE)) return NONE;
      return Object.is(value, stored) ? source : write(value, source, stored);
    },
  };
}
