import type { Steps } from '../engine/step.js';
import { printPath } from '../path/print.js';
import { OpticError } from './optic-error.js';

/** Which step of which path, as errors and misses report it. */
export const placeOf = (steps: Steps, index: number): { path: string; step: string } => ({
  path: printPath(steps),
  step: printPath(steps.slice(index, index + 1)),
});

/**
 * Completes a step's refusal with the operation, the path and the step. Any other error passes
 * untouched. An optic that runs inside a step has no `operation`, and leaves this to the outer one.
 */
export function inContext(error: unknown, steps: Steps, index: number, operation: string): unknown {
  if (!operation || (error as OpticError | undefined)?.operation !== '') return error;
  const place = placeOf(steps, index);
  return new OpticError(
    `${operation} '${place.path}': step ${index + 1} '${place.step}'${(error as OpticError).message}`,
    { operation, found: (error as OpticError).found, ...place },
  );
}
