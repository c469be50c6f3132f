import { OpticError } from '../errors/optic-error.js';
import { isRefusal } from '../errors/refuse.js';
import type { Steps } from '../model/step.js';
import { printPath } from '../path/print.js';

/** One step of an optic, while an operation runs it. */
export interface Site {
  readonly steps: Steps;
  readonly index: number;
  /** An optic that runs inside a step has no operation, and leaves its errors to the outer one. */
  readonly operation: string | undefined;
}

/** Which step of which path, as errors and misses report it. */
export const placeOf = (steps: Steps, index: number): { path: string; step: string } => ({
  path: printPath(steps),
  step: printPath(steps.slice(index, index + 1)),
});

/** Completes a step's refusal with the operation, the path and the step. Other errors pass as is. */
export function inContext(error: unknown, { steps, index, operation }: Site): unknown {
  if (operation === undefined || !isRefusal(error)) return error;
  const place = placeOf(steps, index);
  const message = `${operation} '${place.path}': step ${index + 1} '${place.step}' ${error.message}`;
  return new OpticError(message, { operation, found: error.found, ...place });
}
