// Errors that come from outside the form.
import { sameData } from '@optics/core/keys';
import type { ModelState } from '../model.js';
import { amend } from '../notes/notebook.js';
import { announce, batch } from '../notes/notifier.js';
import { NO_ERRORS, NO_OUTSIDE_ERRORS } from '../notes.js';
import { errorsByPlace, issuesIn } from '../validation/issues.js';
import type { Place } from '../values/place.js';

/** Gives the errors that it has put at each place. */
function addErrors(model: ModelState, given: unknown): Map<Place, unknown> {
  const errors = errorsByPlace(model.root, issuesIn(given, model.root.fullValue));
  errors.forEach((manual, place) => amend(place, { manual }));
  announce(model.root);
  return errors;
}

export function setErrors(model: ModelState, given: unknown): void {
  batch(() => {
    if (addErrors(model, given).size > 0) model.wasGivenErrors = true;
  });
}

/** Replaces the errors of one place, of whatever origin. */
export const setError = (place: Place, error?: unknown): void =>
  amend(place, { ...NO_ERRORS, manual: error ? [error] : undefined });

export function expectAnswer(model: ModelState): void {
  model.expectsAnswer = true;
}

/**
 * Shows the option `errors` in place of its last, if it is new, and tells whether it showed any. It
 * waits for a submit to end, since an equal object that is written inline is no answer to it yet.
 */
export function takeServerErrors(model: ModelState): boolean {
  const { errors } = model.settings();
  if (model.isInSubmit || errors === model.lastAnswer) return false;
  const isNew = model.expectsAnswer || !sameData(errors, model.lastAnswer);
  model.lastAnswer = errors;
  model.expectsAnswer = false;
  return (
    isNew &&
    batch(() => {
      model.serverErrors?.forEach((manual, place) => {
        if (place.notes.manual === manual) amend(place, NO_OUTSIDE_ERRORS);
      });
      model.serverErrors = addErrors(model, errors);
      return model.serverErrors.size > 0;
    })
  );
}
