// The way back from edits, which leaves a server's changes alone.
import { revert } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import type { Step } from '../saving/snapshots.js';
import { notify } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { policyOf } from '../validation/policy.js';
import type { Inverse, Patch } from '../values/patch.js';
import { pairByPosition, pairForMerge } from '../values/row-pairing.js';
import { commitPatch, dropText, finishChange } from './write.js';

/** Puts values in place as if the user had entered them so. No row may come, go or move. */
export function amendValues(form: FormModel, values: unknown, changed: Set<FormNode>): void {
  const { root } = form;
  if (values === root.value) return;
  form.history.amend(root.value, values, form.settings().rowKey);
  commitPatch(form, { node: root, value: values }, pairByPosition, changed);
  form.submission.noteChange();
}

/** The patches that take a step back, or `undefined` if nothing of it is left. */
function patchesOf(form: FormModel, { patches, change, group }: Step): Patch[] | undefined {
  if (!change) return [...patches].reverse();
  const { root } = form;
  const value = revert(change, root.value, { rowKey: form.settings().rowKey });
  if (value !== root.value) return [{ node: root, value }];
  return group?.meta.parseError ? [] : undefined;
}

function takeBack(form: FormModel, step: Step): Inverse[] | undefined {
  const patches = patchesOf(form, step);
  notify(form.root);
  if (!patches) return undefined;
  const changed = new Set<FormNode>();
  const pairRows = step.change ? pairForMerge : pairByPosition;
  const wayBack = patches.map((patch) => commitPatch(form, patch, pairRows, changed));
  if (step.group) dropText(step.group);
  form.conflicts.followRows();
  form.conflicts.refresh();
  finishChange(form, changed, policyOf(form.settings()).onRows);
  return wayBack;
}

export function travel(form: FormModel, direction: 'undo' | 'redo'): void {
  batch(() => form.history.travel(direction, (step) => takeBack(form, step)));
}
