import type { ModelState } from '../model.js';
import { amend, erase, unparsed } from '../notes/notebook.js';
import { announce } from '../notes/notifier.js';
import { checksAt } from '../validation/checks.js';
import { RELOAD } from '../validation/policy.js';
import { cancelJob } from '../validation/tasks.js';
import { validateChange } from '../validation/validation.js';
import { beginStep } from '../values/history.js';
import { keepEdits } from '../values/keep-edits.js';
import { isKeyedAlike, isSameRow, pairBy, type MayStay } from '../values/pair-rows.js';
import type { Place } from '../values/place.js';
import { apply } from './write.js';

// Call each of these in a batch.

/** Gives the places whose values have changed. */
function restart(model: ModelState, value: unknown, mayStay: MayStay): Set<Place> {
  const changed = new Set<Place>();
  model.past = [];
  model.future = [];
  beginStep(model, 'reset');
  model.submits = 0;
  model.wasSent = false;
  apply(
    model,
    { place: model.root, newValue: value },
    (before, after) => pairBy(before, after, model.settings(), mayStay),
    changed,
  );
  return changed;
}

/** Starts afresh. Given values become the defaults. */
export function reset(model: ModelState, given: unknown): void {
  model.defaults = given ?? model.defaults;
  model.resets++;
  model.pending.forEach((cancel) => cancel());
  model.dependents.clear();
  restart(model, model.defaults, isKeyedAlike);
  // A save may come in the middle of `1.`, and the next key must not make that `15`.
  erase(model.root, ({ text, parse }) => (given == null || parse ? {} : { text }));
  model.errorStampAtReset = model.root.errorStamp;
}

/** Makes some values the defaults, and takes those of them that the user has not changed. */
export function reload(model: ModelState, given: unknown): void {
  const initial = model.defaults;
  model.defaults = given ?? model.defaults;
  const values = keepEdits(initial, model.root.fullValue, model.defaults, model.settings());
  // Text that does not parse is an edit too, though no value shows it.
  const typed = unparsed.all(model.root).map((place) => [place, place.notes] as const);
  const changed = restart(model, values, isSameRow);
  for (const [place, notes] of typed) amend(place, notes);
  // A place whose value stays may have another default now.
  model.root.family.forEach(announce);
  validateChange(model, changed, RELOAD);
}

/** Erases the notes at and below a place, and calls off their validation. */
export function forgetNotes(model: ModelState, top: Place): void {
  for (const place of top.family) {
    model.owed.delete(place);
    for (const check of checksAt(place)) cancelJob(model, check);
  }
  erase(top, () => ({}));
}
