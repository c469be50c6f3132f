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

/** The error for a problem with one step. */
export function stepError(
  { steps, index, operation }: Site & { readonly operation: string },
  problem: string,
  found?: unknown,
): OpticError {
  const { path, step } = placeOf(steps, index);
  const message = `${operation} '${path}': step ${index + 1} '${step}' ${problem}`;
  return new OpticError(message, { operation, found, path, step });
}

/** Completes a step's refusal with the operation, the path and the step. Other errors pass as is. */
export const inContext = (error: unknown, { steps, index, operation }: Site): unknown =>
  operation !== undefined && isRefusal(error)
    ? stepError({ steps, index, operation }, error.message, error.found)
    : error;
