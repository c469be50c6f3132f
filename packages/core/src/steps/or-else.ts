import { LENS } from '../model/kinds.js';
import { DEFAULTS } from '../model/roles.js';
import type { SingleStep } from '../model/step.js';

/** The source, or a fallback for `null` and `undefined` that a write then stores. */
export function orElse(fallback: unknown): SingleStep {
  return {
    name: 'orElse',
    args: [fallback],
    kind: LENS,
    role: DEFAULTS,
    holdsData: true,
    read: (source) => source ?? fallback,
    update: (source, next, change) => next(source ?? fallback, change),
  };
}
