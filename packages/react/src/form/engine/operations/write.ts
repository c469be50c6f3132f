// Edits, and the steps that they make.
import type { ChangeCause } from '../../types/changes.js';
import type { ModelState } from '../model.js';
import { amend, reindex, toShow, withError } from '../notes/notebook.js';
import { announce, batch } from '../notes/notifier.js';
import { NO_OUTSIDE_ERRORS, NO_TEXT, WHOLE_FORM } from '../notes.js';
import { NOTHING, policyOf } from '../validation/policy.js';
import { cancelJob } from '../validation/tasks.js';
import { validateChange } from '../validation/validation.js';
import { addToStep, beginStep } from '../values/history.js';
import type { RowMove } from '../values/move-rows.js';
import {
  applyPatch,
  patchFor,
  type Applied,
  type Inverse,
  type PairRows,
  type Patch,
} from '../values/patch.js';
import type { Keys } from '../values/paths.js';
import type { Place } from '../values/place.js';
import { pairByPosition, pairForWrite } from '../values/replaced-lists.js';

export interface WriteOptions {
  /** Consecutive writes of one group are one step to undo. Typing is grouped by its place. */
  readonly group?: object | undefined;
  /** The place of the input that the write comes from. */
  readonly source?: Place | undefined;
  readonly isValidated?: boolean | undefined;
  /** For an operation on a list, which knows where each row came from. */
  readonly rowMove?: RowMove;
}

export const dropText = (place: Place): void => amend(place, NO_TEXT);

export const cancelHeldOver = (model: ModelState): void =>
  model.heldOver.splice(0).forEach((check) => cancelJob(model, check));

export function observePatches(model: ModelState, observe: (applied: Applied) => void): void {
  model.onPatch = observe;
}

/** Adds the places that it changes to `changed`, and gives the patch that undoes it. */
export function apply(
  model: ModelState,
  patch: Patch,
  pairRows: PairRows,
  changed: Set<Place>,
): Inverse {
  const applied = applyPatch(patch, pairRows);
  if (applied.changed.length === 0) return applied.inverse;
  model.writes++;
  cancelHeldOver(model);
  model.onPatch?.(applied);
  for (const row of applied.moved) {
    reindex(row, withError.hasAny(row));
    row.family.forEach(announce);
  }
  for (const place of applied.changed.flatMap((stored) => [stored, ...stored.views])) {
    changed.add(place);
    dropText(place);
    announce(place);
  }
  return applied.inverse;
}

/** Consecutive writes of one group are one step, and so are all those of a `transact`. */
function record(model: ModelState, group: object | undefined, inverse?: Inverse): void {
  if (!model.postponed && (!group || group !== model.openGroup)) beginStep(model, 'edit');
  addToStep(model, group, inverse);
}

/** `spelling` has the keys of the target as the writer spelt them. */
export function write(
  model: ModelState,
  target: Place,
  value: unknown,
  spelling: Keys,
  { group, source, rowMove, isValidated }: WriteOptions = {},
): void {
  if (!target.isAttached) return;
  const pairRows: PairRows = (before, after, list) => {
    const pair = list.lineage.includes(target) ? pairForWrite(model.settings()) : pairByPosition;
    return pair(before, after, list);
  };

  batch(() => {
    const changed = new Set<Place>();
    const inverse = apply(model, patchFor(target, value, spelling, rowMove), pairRows, changed);
    dropText(target);
    if (changed.size === 0) return;
    record(model, group, inverse);

    // An edit concerns all the errors that its input shows. Any other write concerns those at paths
    // that hold nothing, which no change of value would end.
    for (const place of rowMove ? [] : toShow.all(source ?? target))
      if (source || place.outline === undefined) changed.add(place);
    // An error that was set under `root` is about all the values.
    const whole = model.root.child(WHOLE_FORM);
    if (whole.outline === undefined && !whole.displays) amend(whole, NO_OUTSIDE_ERRORS);

    const reaction = rowMove ? policyOf(model).onRows : policyOf(model).onEdit;
    validateChange(model, changed, isValidated === false ? NOTHING : reaction, source);
  });
}

/** Keeps what was typed into an input. With an `error`, it stands for no value. */
export function keepText(model: ModelState, place: Place, text: string, error?: unknown): void {
  if (error) record(model, place);
  amend(place, { text, parse: error });
}

/** All that `run` writes is validated once, and is one step: with no `cause`, a part of the last. */
export function transact(model: ModelState, run: () => void, cause?: ChangeCause): void {
  if (model.postponed) {
    run();
    return;
  }
  if (cause) beginStep(model, cause);
  const jobs: (() => void)[] = [];
  model.postponed = jobs;
  batch(() => {
    try {
      run();
    } finally {
      model.postponed = undefined;
      jobs.forEach((start) => start());
    }
  });
}
