// Other defaults for a form: in place of its values, or merged with them.
import { merge } from '@optics/core/merge';
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { withParseError } from '../meta/indexes.js';
import { replaceMeta, setMeta } from '../meta/set-meta.js';
import { Amendments } from '../saving/amendments.js';
import { withLandedEdits } from '../saving/landed-edits.js';
import type { SentSnapshot } from '../saving/sent-snapshot.js';
import { notifySubtree } from '../tree/listeners.js';
import type { FormNode } from '../tree/node.js';
import { RELOAD } from '../validation/policy.js';
import { rulesOf } from '../validation/rules.js';
import { pairForMerge, pairForReset } from '../values/row-pairing.js';
import { amendValues } from './undo.js';
import { commitPatch, finishChange } from './write.js';

/** It keeps an input method's text, and `pendingValidators`, which each job lowers when it ends. */
function clearMeta(node: FormNode, keepsText = false): void {
  const { text, parseError, pendingParseError, composedText, pendingValidators } = node.meta;
  const hasGoodText = keepsText && !parseError && !pendingParseError;
  replaceMeta(node, { text: hasGoodText ? text : undefined, composedText, pendingValidators });
}

/** Starts afresh. Given values become the defaults. */
export function reset(form: FormModel, given: unknown): void {
  const { root } = form;
  const value = given ?? form.defaults;
  batch(() => {
    form.submission.reset();
    form.jobs.cancelAll();
    form.rules.reset();
    form.history.clear();
    form.saves.reset();
    commitPatch(form, { node: root, value }, pairForReset, new Set());
    root.tree.defaults = value;
    for (const node of root.subtree) {
      node.forgetBlank();
      // A save may come in the middle of `1.`, and the next key must not make that `15`.
      clearMeta(node, given != null);
    }
    root.tree.hasHadError = false;
    form.pruner.pruneIfDue();
  });
}

/**
 * Makes some values the defaults, and merges them with the user's edits. If they are the answer to a
 * sending, only what has changed since that is an edit. If the merge throws, nothing has changed.
 */
export function reload(form: FormModel, given: unknown, answered?: SentSnapshot): void {
  const { root, defaults, saves } = form;
  const { rowKey } = form.settings();
  const data = given ?? defaults;
  const amendments = new Amendments(rowKey, saves.serverFields);
  const base = answered
    ? amendments.amend(answered, root, {
        initial: answered.defaults,
        sent: answered.sent,
        saved: data,
      })
    : withLandedEdits(root, saves.unanswered, { defaults, data }, amendments);
  const mine = amendments.applyTo(root);
  const { value } = merge(base, mine, data, { rowKey });

  batch(() => {
    // Text that does not parse is an edit too, though no value shows it.
    const typed = withParseError.all(root).map((node) => [node, node.meta] as const);
    const changed = new Set<FormNode>();
    if (value !== root.value) form.history.takeSnapshots(root.value);
    amendValues(form, mine, changed);
    commitPatch(form, { node: root, value }, pairForMerge, changed);
    root.tree.defaults = data;
    form.submission.noteNewData();
    form.history.noteNewData(changed.size > 0);
    for (const [node, meta] of typed) setMeta(node, meta);
    // A node whose value stays may have another default now.
    notifySubtree(root);
    finishChange(form, changed, RELOAD);
  });
}

/** Clears the meta at and below a node, and calls off its validation. */
export function forgetMeta(form: FormModel, top: FormNode): void {
  for (const node of top.subtree) {
    form.schema.leaveOut(node);
    for (const rule of rulesOf(node)) form.jobs.cancel(rule);
    clearMeta(node);
  }
}
