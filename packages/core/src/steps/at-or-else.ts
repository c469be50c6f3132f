import { resolveKey } from '../data/entries.js';
import { LENS } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { SingleStep } from '../model/step.js';
import { at } from './at.js';

/** An element, or a fallback that is never stored. */
export function atOrElse(index: unknown, fallback: unknown): SingleStep {
  const element = at(index);
  return {
    name: 'atOrElse',
    args: [index, fallback],
    kind: LENS,
    role: 'defaults',
    keyIn: (source) => resolveKey(source, index),
    read(source) {
      const stored = element.read(source);
      return stored === NONE ? fallback : stored;
    },
    update(source, next, change) {
      if (element.read(source) !== NONE) return element.update(source, next, change);
      // A lens always has a focus, so the change sees the fallback. Its result has nowhere to go.
      next(fallback, change);
      return NONE;
    },
  };
}
