// A refusal gathers its context on the way out: each step that it passes puts a key in front, and
// the first step of the optic makes the whole error. Nothing is tracked while all goes well.
import { OpticError, type OpticErrorDetails } from '../errors/optic-error.js';
import { isRefusal, type Refusal } from '../errors/refuse.js';
import { COMPUTES, SELECTS } from '../model/roles.js';
import { pathOf, type Site, type Steps } from '../model/step.js';
import { printKeys, printPath } from '../path/print.js';

/** In a very long path, the end says the most. */
const MAX_SHOWN_KEYS_LENGTH = 1_000;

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
export function wholeError(
  refusal: Refusal,
  operation: string,
  index: number,
  place: Printed & OpticErrorDetails,
): OpticError {
  const message = `${operation} '${place.path}': step ${index + 1} '${place.step}' ${refusal.message}`;
  return new OpticError(message, { operation, found: refusal.found, ...place });
}

/** Completes a refusal with the operation, the path and the step. Other errors pass as they are. */
export function atSite(error: unknown, [steps, index, operation]: Site): unknown {
  if (!isRefusal(error)) return error;
  const keys = printKeys(error.at);
  if (keys && !pathOf(steps)) error.message += `, at ${keys.slice(-MAX_SHOWN_KEYS_LENGTH)}`;
  return wholeError(error, operation as string, index, { ...placeOf(steps, index), at: error.at });
}

/**
 * What to throw for an error that came out of a site, which was working on `source`. `key` is the
 * one that the step before it gave for that source.
 */
export function inContext(error: unknown, site: Site, source: unknown, key?: unknown): unknown {
  if (!isRefusal(error)) return error;
  const [steps, index, operation] = site;
  const step = steps[index];
  if (step && error.isFromFocus) {
    if (step.trace) step.trace(error, source);
    else if (step.keyIn) error.at.unshift(step.keyIn(source));
    else if (step.role === SELECTS) {
      // The key is the first of the entry that a search finds, or of a fixed path, or a traversal's.
      error.at.unshift((step.search?.(source) ?? step.path ?? [error.lastKey])[0]);
    } else if (step.role === COMPUTES) error.at = [];
  }
  error.isFromFocus = index > 0;
  error.lastKey = key;
  if (operation) error.site ??= site;
  return operation && index === 0 ? atSite(error, error.site as Site) : error;
}
