// All that a form knows of its unsaved edits, to take out of one form and put into another.
import { merge, type Conflict } from '@optics/core/merge';
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { defaultOf } from '../tree/defaults.js';
import { notifySubtree } from '../tree/listeners.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { RELOAD } from '../validation/policy.js';
import { pairForMerge } from '../values/row-pairing.js';
import { openConflicts } from './conflicts.js';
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

export const draftOf = ({ root, defaults, saves, conflicts }: FormModel): Draft => ({
  defaults,
  values: root.value,
  sendings: saves.unanswered.map(({ defaults, sent, status }) => ({
    defaults,
    sent,
    status: status === 'accepted' ? status : 'failed',
  })),
  conflicts: conflicts.open
    .filter(({ shows }) => shows !== 'text')
    .map(({ node, base, mine, theirs }) => ({ path: node.path, base, mine, theirs })),
});

/** Puts a draft in a form, and keeps the edits that the form has. All of it is one step to undo. */
export function restoreDraft(form: FormModel, draft: Draft, isAtMount = false): void {
  const { root, defaults, history } = form;
  const options = { rowKey: form.settings().rowKey };
  // The user may have been quicker than the storage, or another tab's draft has come first.
  const entered = root.value;
  // What effects have filled in as the form mounted gives way to the draft.
  const isUsers = !isAtMount || history.hasTyped || history.isJustRestored;
  const merged = isUsers
    ? merge(defaults, entered, draft.values, options)
    : { ...merge(defaults, draft.values, entered, options), conflicts: [] };
  const before = merge(defaults, entered, draft.defaults, options).value;

  batch(() => {
    const changed = new Set<FormNode>();
    const put = (value: unknown): void =>
      void commitPatch(form, { node: root, value }, pairForMerge, changed);
    history.takeSnapshots(entered);
    root.tree.defaults = draft.defaults;
    // A sending follows its rows by their nodes, so the form has to hold each for a moment.
    for (const { defaults, sent, status } of draft.sendings) {
      put(sent);
      form.saves.noteRestored(defaults, status);
    }
    put(draft.values);
    for (const { path, ...sides } of draft.conflicts) form.conflicts.add(nodeAt(root, path), sides);
    put(merged.value);
    form.conflicts.followRows();
    form.conflicts.refresh();
    openConflicts(form, merged.conflicts);
    history.recordRestore({ before, after: merged.value });
    for (const node of root.subtree) node.wasEdited ||= !sameData(node.value, defaultOf(node));
    notifySubtree(root);
    finishChange(form, changed, RELOAD);
  });
}
