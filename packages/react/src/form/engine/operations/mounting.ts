// What mounted fields tell the form. Each `add` function gives the function that takes it back.
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { countDisplay } from '../meta/displays.js';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule, TextHolder } from '../tree/rule.js';
import { dropOrphanedMeta } from '../validation/orphaned-meta.js';
import { policyOf } from '../validation/policy.js';
import { validateNow } from '../validation/validate.js';
import { dropText } from './write.js';

/** What is left to do for the components that have just unmounted. */
const cleanups: (() => void)[] = [];

/**
 * React unmounts and mounts in one synchronous pass. When rows move, another component takes a node
 * over in that pass, so only afterwards is it known which nodes have been left.
 */
function cleanUpLater(cleanup: () => void): void {
  cleanups.push(cleanup);
  if (cleanups.length === 1)
    queueMicrotask(() => batch(() => cleanups.splice(0).forEach((run) => run())));
}

/** It waits for the displays to be counted, which tell whether the whole row has gone. */
function dropOrphanedMetaLater(form: FormModel, node: FormNode): void {
  cleanUpLater(() =>
    cleanUpLater(() => {
      // A submit under way does this for all nodes when it ends.
      if (node.isAttached && !form.submission.isSubmitting) dropOrphanedMeta(node);
      form.pruner.pruneIfDue();
    }),
  );
}

/** For a component that shows the errors of a node. */
export function addDisplay(form: FormModel, node: FormNode): () => void {
  countDisplay(node, 1);
  return () =>
    cleanUpLater(() => {
      countDisplay(node, -1);
      if (node.isMissing) node.tree.maybeUnused++;
      form.pruner.pruneIfDue();
    });
}

export function addRule(form: FormModel, node: FormNode, rule: Rule): () => void {
  form.rules.add(node, rule);
  return () => {
    form.rules.remove(node, rule);
    form.submission.retire(rule);
    dropOrphanedMetaLater(form, node);
  };
}

/** It tells no listener, so an insertion effect may call it. */
export function addTextHolder(form: FormModel, node: FormNode, holder: TextHolder): () => void {
  (node.textHolders ??= new Set()).add(holder);
  return () => {
    node.textHolders?.delete(holder);
    dropOrphanedMetaLater(form, node);
  };
}

export function noteRemoved(form: FormModel, node: FormNode): void {
  if (node.meta.text !== undefined) dropOrphanedMetaLater(form, node);
}

/** The user cannot mend the text of a disabled field. One that a submit disables gets it back. */
export function noteDisabled(form: FormModel, node: FormNode): void {
  if (!form.submission.isSubmitting) dropText(node);
}

export const setTouched = (node: FormNode, isTouched: boolean | undefined): void =>
  setMeta(node, { isTouched });

/** For a field that the user has left. */
export function noteBlur(form: FormModel, node: FormNode): void {
  batch(() => {
    form.history.endGroup();
    setTouched(node, true);
    // Text that parsed gives way to the value's own spelling.
    if (!node.meta.parseError && !node.meta.pendingParseError) dropText(node);
    const reaction = policyOf(form.settings()).onBlur;
    if (reaction.validates) validateNow(form, [node], reaction);
  });
}

/** Makes the components of a node render and commit, though nothing else has changed. */
export const requestRender = (node: FormNode): void => setMeta(node, { renderToken: {} });
