// Puts a form back as an earlier page left it, and then lets the present data come in as a refetch.
import { sameData } from '@optics/core/keys';
import { merge, type Conflict } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { defaultOf } from '../tree/defaults.js';
import { notifySubtree } from '../tree/listeners.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { RELOAD } from '../validation/policy.js';
import { pairForMerge } from '../values/row-pairing.js';
import { openConflicts } from './conflicts.js';
import { reload } from './reload.js';
import { commitPatch, finishChange } from './write.js';

export interface Draft {
  readonly defaults: unknown;
  readonly values: unknown;
  /** What was on its way to the server, oldest first. */
  readonly sendings: readonly {
    readonly defaults: unknown;
    readonly sent: unknown;
    readonly status: 'failed' | 'accepted';
  }[];
  readonly conflicts: readonly Conflict[];
}

/** With `isNewest`, the draft's own defaults are newer than the form's, and stay. */
export function restoreDraft(form: FormModel, draft: Draft, isNewest: boolean): void {
  const { root, defaults } = form;
  const options = { rowKey: form.settings().rowKey };
  // The user may have been quicker than the storage, or another tab's draft has come first.
  const entered = root.value;
  // Whatever cannot be merged throws here, while the form is as it was.
  merge(defaults, entered, merge(draft.defaults, draft.values, defaults, options).value, options);

  batch(() => {
    const changed = new Set<FormNode>();
    const put = (value: unknown): void =>
      void commitPatch(form, { node: root, value }, pairForMerge, changed);
    form.history.takeSnapshots(entered);
    put(draft.defaults);
    root.tree.defaults = draft.defaults;
    for (const { defaults, sent, status } of draft.sendings) {
      put(sent);
      form.saves.noteRestored(defaults, status);
    }
    put(draft.values);
    form.conflicts.followRows();
    for (const { path, ...sides } of draft.conflicts) form.conflicts.add(nodeAt(root, path), sides);
    if (!isNewest) reload(form, defaults);

    const { value, conflicts } = merge(defaults, entered, root.value, options);
    put(value);
    form.conflicts.followRows();
    openConflicts(form, conflicts);
    const before = merge(defaults, entered, form.defaults, options).value;
    form.history.recordRestore({ before, after: value });
    for (const node of root.subtree) node.wasEdited ||= !sameData(node.value, defaultOf(node));
    notifySubtree(root);
    finishChange(form, changed, RELOAD);
  });
}
