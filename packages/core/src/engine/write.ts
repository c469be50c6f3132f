import { inContext } from '../errors/in-context.js';
import { ERASES, INSERTS } from './flags.js';
import { NONE, REMOVE, type Change, type Step, type Steps } from './step.js';

/**
 * Applies `change` to every focus from step `index` on. The result is `NONE` if no focus was
 * reached, which differs from an unchanged source: only a write that arrives makes `orElse` and
 * `fromPath` build parents.
 */
export function updateFrom(
  steps: Steps,
  operation: string,
  change: Change,
  index: number,
  source: unknown,
): unknown {
  if (index === steps.length) return change(source);
  try {
    const step = steps[index] as Step;
    if (step.update) {
      return step.update(source, updateFrom.bind(null, steps, operation, change, index + 1));
    }
    const stored = step.read(source);
    const focus = stored === NONE ? step.fallback : stored;
    if (focus === NONE && !(step.flags & INSERTS && operation === 'set' && !steps[index + 1])) {
      return NONE;
    }
    let next = updateFrom(steps, operation, change, index + 1, focus);
    if (next === undefined && step.flags & ERASES) next = REMOVE;
    if (next === NONE || (next === REMOVE && stored === NONE)) return NONE;
    return Object.is(next, stored) ? source : step.write(next, source, stored);
  } catch (error) {
    throw inContext(error, steps, index, operation);
  }
}

/** The source with `change` applied to every focus. */
export function write(steps: Steps, operation: string, change: Change, source: unknown): unknown {
  const result = updateFrom(steps, operation, change, 0, source);
  return result === NONE ? source : result;
}
