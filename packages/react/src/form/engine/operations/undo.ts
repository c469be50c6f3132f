// The way back from edits, which leaves a server's changes alone.
import { revert } from '@optics/core/merge';
import type { ModelState } from '../model.js';
import { announce, batch } from '../notes/notifier.js';
import { policyOf } from '../validation/policy.js';
import { validateChange } from '../validation/validation.js';
import { beginStep, unrecordedStep, type Step } from '../values/history.js';
import type { Patch } from '../values/patch.js';
import { PlaceNode, type Place } from '../values/place.js';
import { pairByPosition, pairForMerge } from '../values/replaced-lists.js';
import { amendedSteps, asSnapshots } from '../values/snapshots.js';
import { apply, dropText } from './write.js';

/** Call it before a change that is no step. */
export function takeSnapshots(model: ModelState): void {
  model.past = asSnapshots(model.past, model.root.fullValue);
  model.future = asSnapshots(model.future, model.root.fullValue);
  if (model.lastStep)
    beginStep(model, model.lastCause, model.postponed ? undefined : unrecordedStep());
}

/** Puts values in place as if the user had entered them so. No row may come, go or move. */
export function amendValues(model: ModelState, values: unknown, changed: Set<Place>): void {
  const entered = model.root.fullValue;
  if (values === entered) return;
  const { rowKey } = model.settings();
  takeSnapshots(model);
  model.past = amendedSteps(model.past, entered, values, rowKey);
  model.future = amendedSteps(model.future, entered, values, rowKey);
  apply(model, { place: model.root, newValue: values }, pairByPosition, changed);
}

/** The patches that take a step back, or `undefined` if nothing of it is left. */
function patchesOf(
  model: ModelState,
  { patches, change, group }: Step,
): readonly Patch[] | undefined {
  if (!change) return [...patches].reverse();
  const { root } = model;
  const newValue = revert(change, root.fullValue, { rowKey: model.settings().rowKey });
  if (newValue !== root.fullValue) return [{ place: root, newValue }];
  return group instanceof PlaceNode && group.notes.parse ? [] : undefined;
}

/** Undoes or redoes: takes back the last step of `from`, and adds the way back to `to`. */
export function travel(model: ModelState, cause: 'undo' | 'redo', from: Step[], to: Step[]): void {
  batch(() => {
    for (let step = from.at(-1); step; step = from.at(-1)) {
      const patches = patchesOf(model, step);
      from.pop();
      announce(model.root);
      if (!patches) continue;

      const changed = new Set<Place>();
      const pairRows = step.change ? pairForMerge(model.settings()) : pairByPosition;
      const wayBack = { patches: patches.map((patch) => apply(model, patch, pairRows, changed)) };
      to.push(wayBack);
      model.isUsed = true;
      // The rest of a `transact` is an edit of its own, and no answer to this.
      beginStep(model, cause, model.postponed ? undefined : wayBack);
      if (step.group instanceof PlaceNode) dropText(step.group);
      validateChange(model, changed, policyOf(model).onRows);
      return;
    }
  });
}
