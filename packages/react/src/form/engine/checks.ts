// The validators that mounted fields bring along.
import type { Model } from './model.js';
import { NO_TEXT, type Check, type Place } from './place.js';
import { isThenable, start } from './tasks.js';

/** Drops the notes that no mounted field stands behind: an error that nothing shows must not block. */
export function sweep(model: Model, place: Place): void {
  for (const note of ['validate', 'warn', 'parse'] as const) {
    if ([...place.checks].some((check) => check.note === note)) continue;
    model.note(place, note === 'parse' ? NO_TEXT : { [note]: undefined });
  }
}

/** A validator that fails to answer has not approved, so its failure becomes the message. */
const failure = (error: unknown): string =>
  (error instanceof Error && error.message) || 'Could not be validated';

export function runCheck(model: Model, place: Place, check: Check, debounced: boolean): void {
  if (check.note === 'parse') return;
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
          model.dependents.add(place);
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
