import { merge } from '@optics/core/merge';
import type { ModelState } from '../model.js';
import { amend, erase, unparsed } from '../notes/notebook.js';
import { announce } from '../notes/notifier.js';
import { checksAt } from '../validation/checks.js';
import { RELOAD } from '../validation/policy.js';
import { cancelJob } from '../validation/tasks.js';
import { validateChange } from '../validation/validation.js';
import { Amendments } from '../values/amendments.js';
import { beginStep, unrecordedStep } from '../values/history.js';
import { withLandedEdits } from '../values/landed-edits.js';
import type { Place } from '../values/place.js';
import { pairForMerge, pairForReset } from '../values/replaced-lists.js';
import type { Sending } from '../values/sending.js';
import { amendValues, takeSnapshots } from './undo.js';
import { apply } from './write.js';

// Call each of these in a batch.

function restart(model: ModelState, defaults: unknown): void {
  model.defaults = defaults;
  model.isUsed = false;
  model.submits = 0;
  model.wasSent = false;
}

/** Starts afresh. Given values become the defaults. */
export function reset(model: ModelState, given: unknown): void {
  model.resets++;
  model.pending.forEach((cancel) => cancel());
  model.dependents.clear();
  model.past = [];
  model.future = [];
  model.unanswered = [];
  beginStep(model, 'reset');
  restart(model, given ?? model.defaults);
  apply(
    model,
    { place: model.root, newValue: model.defaults },
    pairForReset(model.settings()),
    new Set(),
  );
  // A save may come in the middle of `1.`, and the next key must not make that `15`.
  erase(model.root, ({ text, parse }) => (given == null || parse ? {} : { text }));
  model.errorStampAtReset = model.root.errorStamp;
}

/**
 * Makes some values the defaults, and merges them with the user's edits. If they are the answer to a
 * sending, only what has changed since that is an edit. If the merge throws, nothing has changed.
 */
export function reload(model: ModelState, given: unknown, answered?: Sending): void {
  const { root } = model;
  const { rowKey } = model.settings();
  const data = given ?? model.defaults;
  const amendments = new Amendments(rowKey, model.stamps);
  const base = answered
    ? amendments.amend(answered, root, {
        initial: answered.formerDefaults,
        sent: answered.sent,
        saved: data,
      })
    : withLandedEdits(root, model.unanswered, { defaults: model.defaults, data }, amendments);
  const mine = amendments.applyTo(root);
  const { value } = merge(base, mine, data, { rowKey });

  // Text that does not parse is an edit too, though no value shows it.
  const typed = unparsed.all(root).map((place) => [place, place.notes] as const);
  const changed = new Set<Place>();
  if (value !== root.fullValue) takeSnapshots(model);
  amendValues(model, mine, changed);
  apply(model, { place: root, newValue: value }, pairForMerge(model.settings()), changed);
  restart(model, data);
  beginStep(model, 'reset', changed.size > 0 && !model.postponed ? unrecordedStep() : undefined);
  for (const [place, notes] of typed) amend(place, notes);
  // A place whose value stays may have another default now.
  root.family.forEach(announce);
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
