// Other defaults for a form, in place of its values.
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { replaceMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';
import { rulesOf } from '../validation/rules.js';
import { pairForReset } from '../values/row-pairing.js';
import { commitPatch } from './write.js';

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
    form.saves.reset(given ?? undefined);
    form.submission.reset();
    form.jobs.cancelAll();
    form.rules.reset();
    form.history.clear();
    form.conflicts.clear();
    commitPatch(form, { node: root, value }, pairForReset, new Set());
    root.tree.defaults = value;
    for (const node of root.subtree) {
      node.forgetBlank();
      node.wasEdited = false;
      // A save may come in the middle of `1.`, and the next key must not make that `15`.
      clearMeta(node, given != null);
    }
    root.tree.hasHadError = false;
    form.pruner.pruneIfDue();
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
