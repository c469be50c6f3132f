// The errors of a form in the order in which a user comes to them.
import { erringNodesOf } from '../engine/accessors/field-state.js';
import type { FormModel } from '../engine/form-model.js';
import { hasOwnError, withError } from '../engine/meta/indexes.js';
import type { FormNode } from '../engine/tree/node.js';
import { byPosition } from './elements.js';
import { pageOf } from './page.js';

/** The nodes with an error at or below a node: rows by their index, and others as they were first used. */
export function erringNodesByData(top: FormNode): FormNode[] {
  const below = top.childNodes
    .filter((child) => withError.hasAny(child))
    .flatMap(erringNodesByData);
  return hasOwnError(top) ? [top, ...below] : below;
}

/** By the first input that an error is about. Those with no input come last. */
export function erringNodesByPage(form: FormModel): FormNode[] {
  if (!form.hasErrors) return [];
  const byData = erringNodesByData(form.root);
  const rank = new Map(byData.map((node, index) => [node, index]));
  const inputs = pageOf(form).bindings.flatMap(({ field, node, targets }) => {
    const erring = [...node.lineage, ...erringNodesOf(field)].filter((it) => rank.has(it));
    erring.sort((a, b) => (rank.get(a) ?? 0) - (rank.get(b) ?? 0));
    return erring.length > 0 && node.isAttached
      ? targets.map((target) => ({ target, erring }))
      : [];
  });
  inputs.sort((a, b) => byPosition(a.target, b.target));
  return [...new Set([...inputs.flatMap(({ erring }) => erring), ...byData])];
}
