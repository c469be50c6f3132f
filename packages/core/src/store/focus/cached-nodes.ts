// The same steps give the same node, and so the same Focus, for as long as anything holds it.
import type { SingleStep } from '../../model/step.js';
import { prop } from '../../steps/prop.js';
import { stepId } from '../../model/step-id.js';
import { FocusNode, type NodeFactory } from './focus-node.js';

type Children = Map<unknown, WeakRef<FocusNode>>;

/** Most steps are a `prop`, whose key needs no turning into text. */
const childrenByKey = /* @__PURE__ */ new WeakMap<FocusNode, Children>();
const childrenByStepId = /* @__PURE__ */ new WeakMap<FocusNode, Children>();

/** Takes a node out of its parent's children once nothing else holds it. */
function createRegistry(): FinalizationRegistry<[Children, unknown]> | undefined {
  // React Native's Hermes may have none. The node is still collected there, and only its key stays.
  if (typeof FinalizationRegistry === 'undefined') return undefined;
  return new FinalizationRegistry(([children, id]) => {
    if (!children.get(id)?.deref()) children.delete(id);
  });
}

const collected = /* @__PURE__ */ createRegistry();

function childOf(
  parent: FocusNode,
  cache: WeakMap<FocusNode, Children>,
  id: unknown,
  makeStep: () => SingleStep,
): FocusNode {
  const children: Children = cache.get(parent) ?? new Map<unknown, WeakRef<FocusNode>>();
  const known = children.get(id)?.deref();
  if (known) return known;
  const child = new FocusNode(parent.store, parent, makeStep());
  cache.set(parent, children.set(id, new WeakRef(child)));
  collected?.register(child, [children, id]);
  return child;
}

export const CACHED_NODES: NodeFactory = {
  below: (parent, step) =>
    step.name === 'prop'
      ? childOf(parent, childrenByKey, step.args[0], () => step)
      : childOf(parent, childrenByStepId, stepId(step), () => step),
  under: (parent, key) => childOf(parent, childrenByKey, key, () => prop(key)),
};
