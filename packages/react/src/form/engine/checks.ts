// The validators that mounted fields bring along.
import type { Model } from './model.js';
import type { Notes, Place } from './place.js';
import { isThenable, start } from './tasks.js';

interface Context {
  readonly values: unknown;
  readonly signal: AbortSignal;
}

export interface Check {
  readonly note: 'validate' | 'warn';
  /** Gives the message, or anything falsy; or a promise of that. */
  readonly run: (context: Context) => unknown;
  readonly delay: () => number | undefined;
  /** It has looked at the other values, so any change may outdate its verdict. */
  readsValues?: boolean;
  verdict?: unknown;
}

/** The notes of a place that no mounted field checks. */
export const UNCHECKED: Notes = {
  validate: undefined,
  warn: undefined,
  parse: undefined,
  text: undefined,
};

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const failure = (error: unknown): string =>
  (error instanceof Error && error.message) || 'Could not be validated';

export function runCheck(model: Model, place: Place, check: Check, debounced: boolean): void {
  start(model, {
    owner: check,
    delay: debounced ? check.delay() : 0,
    covers: check.note === 'validate' ? (other) => place.lineage.includes(other) : undefined,
    places: [place],
    work(signal) {
      const context = {
        signal,
        get values() {
          check.readsValues = true;
          return model.values;
        },
      };
      try {
        const verdict = check.run(context);
        return isThenable(verdict) ? verdict.then(undefined, failure) : verdict;
      } catch (error) {
        return failure(error);
      }
    },
    apply(verdict) {
      check.verdict = verdict;
      // Two components may check one place, and either can object.
      const objecting = [...place.checks].find(
        (other) => other.note === check.note && other.verdict,
      );
      model.note(place, { [check.note]: objecting?.verdict ?? verdict });
    },
  });
}

/** Returns the function that takes the check away again. */
export function addCheck(model: Model, place: Place, check: Check): () => void {
  place.checks.add(check);
  return () => {
    place.checks.delete(check);
    // A submit under way still needs the answer.
    if (!model.submitting) model.tasks.get(check)?.cancel();
  };
}
