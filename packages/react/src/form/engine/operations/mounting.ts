// What mounted fields tell the form.
import type { Model, ModelState } from '../model.js';
import { amend, countDisplay } from '../notes/notebook.js';
import { batch } from '../notes/notifier.js';
import { mountCheck, sweep } from '../validation/checks.js';
import type { Check } from '../validation/context.js';
import { policyOf } from '../validation/policy.js';
import { cancelJob } from '../validation/tasks.js';
import { validateNow } from '../validation/validation.js';
import type { Place } from '../values/place.js';
import { dropText } from './write.js';

/** What is left to do for the parts that the current commit unmounts. */
const farewells: (() => void)[] = [];

/** When rows move, another component takes a place over in the same commit, so look afterwards. */
function afterCommit(farewell: () => void): void {
  farewells.push(farewell);
  if (farewells.length === 1)
    queueMicrotask(() => batch(() => farewells.splice(0).forEach((run) => run())));
}

/** Says that something shows the errors of a place. It gives the function that takes that back. */
export function addDisplay(place: Place): () => void {
  countDisplay(place, 1);
  return () => afterCommit(() => countDisplay(place, -1));
}

/** Gives the function that takes the check away again. */
export function addCheck(model: ModelState, check: Check): () => void {
  const remove = mountCheck(model, check);
  return () => {
    remove();
    // A submit under way still needs the answer, and sweeps for itself when it ends.
    if (model.isInSubmit) model.heldOver.push(check);
    else cancelJob(model, check);
    // A turn later still, when it is known what else of its row has gone.
    afterCommit(() =>
      afterCommit(() => {
        if (check.place.isAttached && !model.isInSubmit) sweep(check.place);
      }),
    );
  };
}

export const markTouched = (place: Place, wasBlurred: boolean | undefined): void =>
  amend(place, { wasBlurred });

/** For a field that the user has left. Call it in a batch. */
export function markBlurred(model: ModelState, place: Place): void {
  model.openGroup = undefined;
  markTouched(place, true);
  // Text that parsed gives way to the value's own spelling.
  if (!place.notes.parse) dropText(place);
  const reaction = policyOf(model).onLeave;
  if (reaction.validates) validateNow(model, [place], reaction);
}

/** Makes the fields of a place look again and commit, though nothing else has changed. */
export const refresh = (place: Place): void => amend(place, { pulse: {} });

/** The first twin stays, since the effect that gives it may run again with later defaults. */
export function adoptTwin(model: ModelState, twin: Model): void {
  model.twin ??= twin;
}
