// What mounted fields tell the form. Each `add` function gives the function that takes it back.
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { countDisplay } from '../meta/displays.js';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import type { TextHolder } from '../tree/meta.js';
import { dropOrphanedMeta } from '../validation/orphaned-meta.js';
import { dropText } from './write.js';

/** What components have left behind as they unmounted. */
const leftDisplays: FormNode[] = [];
const leftNodes = new Map<FormNode, FormModel>();

function cleanUp(): void {
  const nodes = [...leftNodes];
  leftNodes.clear();
  batch(() => {
    // The displays go first, since they tell whether the whole row of a node has gone.
    for (const node of leftDisplays.splice(0)) countDisplay(node, -1);
    for (const [node, form] of nodes) {
      // A submit under way does this for all nodes when it ends.
      if (node.isAttached && !form.submission.isSubmitting) dropOrphanedMeta(node);
      if (node.isMissing) node.tree.maybeUnused++;
      form.pruner.pruneIfDue();
    }
  });
}

/**
 * React runs all the effects of a commit in one synchronous pass. When rows move, another component
 * takes a node over in that pass, so only afterwards is it known which nodes have been left.
 */
function cleanUpLater(form: FormModel, node: FormNode): void {
  if (leftNodes.size === 0) queueMicrotask(cleanUp);
  leftNodes.set(node, form);
}

/**
 * Drops a node's typed text unless an input still holds it, or its row is only off the page. The
 * displays tell that, so call it when React has run the effects that count them.
 */
export function dropUnheldText(form: FormModel, node: FormNode): void {
  if (node.meta.text !== undefined) cleanUpLater(form, node);
}

/** For a component that shows the errors of a node. */
export function addDisplay(form: FormModel, node: FormNode): () => void {
  countDisplay(node, 1);
  return () => {
    leftDisplays.push(node);
    cleanUpLater(form, node);
  };
}

export function addRule(form: FormModel, node: FormNode, rule: Rule): () => void {
  form.rules.add(node, rule);
  return () => {
    form.rules.remove(node, rule);
    form.submission.retire(rule);
    cleanUpLater(form, node);
  };
}

/** It tells no listener, so an insertion effect may call it. Nor does it drop the text when it goes. */
export function addTextHolder(node: FormNode, holder: TextHolder): () => void {
  (node.textHolders ??= new Set()).add(holder);
  return () => node.textHolders?.delete(holder);
}

/** The user cannot mend the text of a disabled field. One that a submit disables gets it back. */
export function noteDisabled(form: FormModel, node: FormNode): void {
  if (!form.submission.isSubmitting) dropText(node);
}

/** Makes the components of a node render and commit, though nothing else has changed. */
export const requestRender = (node: FormNode): void => setMeta(node, { renderToken: {} });
