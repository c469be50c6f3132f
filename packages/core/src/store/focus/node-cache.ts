import type { SingleStep } from '../../model/step.js';
import { stepId } from '../paths/step-id.js';
import { FocusNode } from './focus-node.js';

type Children = Map<string, WeakRef<FocusNode>>;

const childrenOf = /* @__PURE__ */ new WeakMap<FocusNode, Children>();

/** Takes a node out of its parent's children once nothing else holds it. */
const collected = /* @__PURE__ */ new FinalizationRegistry<[Children, string]>(([children, id]) => {
  if (!children.get(id)?.deref()) children.delete(id);
});

/** The same node for the same step, for as long as anything holds it. */
export function cachedNodeBelow(parent: FocusNode, step: SingleStep): FocusNode {
  const id = stepId(step);
  const children = childrenOf.get(parent) ?? new Map<string, WeakRef<FocusNode>>();
  const known = children.get(id)?.deref();
  if (known) return known;
  const child = new FocusNode(parent.store, parent, step);
  childrenOf.set(parent, children.set(id, new WeakRef(child)));
  collected.register(child, [children, id]);
  return child;
}
