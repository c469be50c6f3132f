import { OpticError } from '../errors/optic-error.js';
import { isRefusal, type Refusal } from '../errors/refuse.js';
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
interface Printed {
  readonly path: string;
  readonly step: string;
}

export const placeOf = (steps: Steps, index: number): Printed => ({
  path: printPath(steps),
  step: printPath(steps.slice(index, index + 1)),
});

/** The whole error for the refusal of the step at `index`. */
export function completed(
  refusal: Refusal,
  operation: string,
  index: number,
  place: Printed,
): OpticError {
  const message = `${operation} '${place.path}': step ${index + 1} '${place.step}' ${refusal.message}`;
  return new OpticError(message, { operation, found: refusal.found, ...place });
}

/** Completes a step's refusal with the operation, the path and the step. Other errors pass as is. */
export const inContext = (error: unknown, { steps, index, operation }: Site): unknown =>
  operation !== undefined && isRefusal(error)
    ? completed(error, operation, index, placeOf(steps, index))
    : error;
