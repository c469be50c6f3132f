import type { Site, Traced } from '../model/step.js';
import { OpticError, type OpticErrorDetails } from './optic-error.js';
import { show } from './show.js';

const MAX_SHOWN_LENGTH = 100;

export const expectation = (expected: string, found: unknown): string =>
  `expected ${expected}, found ${show(found).slice(0, MAX_SHOWN_LENGTH)}`;

/**
 * Half an error. A step does not know which operation runs it or where it stands in the optic, so
 * whoever runs it catches this and adds both.
 */
export class Refusal extends OpticError implements Traced {
  readonly needsContext = true;
  override at: unknown[] = [];
  /** The step to blame. */
  declare site?: Site;
  /** Whether `at` starts at a focus of the step that gets this next, and not yet at its source. */
  declare isFromFocus?: boolean;
  declare lastKey?: unknown;
}

/** `instanceof` would miss a refusal from a step that the other build made. */
export const isRefusal = (error: unknown): error is Refusal =>
  (error as Partial<Refusal> | null | undefined)?.needsContext === true;

/** Refuses the data that a step has met. */
export function refuse(expected: string, found: unknown, details?: OpticErrorDetails): never {
  throw new Refusal(expectation(expected, found), { found, ...details });
}

/** Refuses what was passed to a public function. */
export function refuseArgument(
  operation: string,
  expected: string,
  found: unknown,
  details?: OpticErrorDetails,
): never {
  throw new OpticError(`${operation} ${expectation(expected, found)}`, {
    operation,
    found,
    ...details,
  });
}

/** Checks a callback when it is given, rather than when it is first called. */
export function requireFunction(operation: string, callback: unknown): void {
  if (typeof callback !== 'function') refuseArgument(operation, 'a function', callback);
}
