import { updateNodes, visitParentsFirst } from '../engine/descent.js';
import { plan } from '../engine/plan.js';
import { chain } from '../engine/write.js';
import { requireOptic } from '../errors/require-optic.js';
import { can, FOLD, TRAVERSAL } from '../model/kinds.js';
import { COMPUTES } from '../model/roles.js';
import type { ManyStep } from '../model/step.js';

/** A node, and every node that repeating an optic reaches from it. */
export function descendantsStep(childrenOptic: unknown): ManyStep {
  const children = requireOptic('descendants', childrenOptic, FOLD, 'an optic that reads');
  const updateChildren = chain(children);
  return {
    name: 'descendants',
    args: [childrenOptic],
    kind: can(children, TRAVERSAL) ? TRAVERSAL : FOLD,
    role: COMPUTES,
    holdsOptics: true,
    children,
    visit: (source, visitor) => visitParentsFirst(children, source, visitor),
    update: (source, next, change) =>
      updateNodes(children, source, source, {
        start: undefined,
        order: 'bottom up',
        planBelow: (node) =>
          plan((write) => updateChildren(node, (child) => write(child, undefined))),
        change: (node) => next(node, change),
        rebuilt: () => undefined,
      }),
  };
}
