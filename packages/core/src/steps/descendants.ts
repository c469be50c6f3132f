// Both walks keep their own stack, so the depth of the data does not matter.
import { plan, type Plan } from '../engine/plan.js';
import { readAll } from '../engine/read.js';
import { chain } from '../engine/write.js';
import { refuse } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { can, FOLD, TRAVERSAL } from '../model/kinds.js';
import { MAX_DESCENT } from '../model/limits.js';
import { NONE } from '../model/markers.js';
import type { Change, ManyStep, Step, Steps, Update, Visitor } from '../model/step.js';

/** Notes one more level on the way down, unless that way has no end. */
function enter(ancestors: Set<unknown>, node: unknown): void {
  if (ancestors.has(node)) refuse('data with no cycle, where no node is its own descendant', node);
  if (ancestors.size > MAX_DESCENT) refuse(`at most ${MAX_DESCENT} levels`, node);
  ancestors.add(node);
}

interface VisitFrame {
  readonly node: unknown;
  readonly below: readonly unknown[];
  visited: number;
}

function visitParentsFirst(children: Steps, root: unknown, visitor: Visitor): boolean {
  const ancestors = new Set<unknown>();
  const stack: VisitFrame[] = [{ node: NONE, below: [root], visited: 0 }];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    if (frame.visited === frame.below.length) {
      ancestors.delete(frame.node);
      stack.pop();
      continue;
    }
    const node = frame.below[frame.visited++];
    enter(ancestors, node);
    if (visitor(node)) return true;
    stack.push({ node, below: readAll(children, node), visited: 0 });
  }
  return false;
}

interface UpdateFrame {
  readonly node: unknown;
  readonly below: Plan;
  /** The new value of each child that is done. */
  readonly results: unknown[];
}

function updateBottomUp(updateChildren: Update, root: unknown, change: Change): unknown {
  const ancestors = new Set<unknown>();
  const open = (node: unknown): UpdateFrame => {
    enter(ancestors, node);
    return { node, below: plan(updateChildren, node), results: [] };
  };
  const stack = [open(root)];
  let result: unknown;
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    const { node, below, results } = frame;
    if (results.length < below.foci.length) {
      stack.push(open(below.foci[results.length]));
      continue;
    }
    const rebuilt = below.apply(results);
    const changed = change(rebuilt === NONE ? node : rebuilt);
    result = changed === NONE ? rebuilt : changed;
    ancestors.delete(node);
    stack.pop();
    stack.at(-1)?.results.push(result);
  }
  return result;
}

/** A node, and every node that repeating an optic reaches from it. */
export function descent(childrenOptic: unknown): ManyStep {
  const children = requireOptic('descendants', childrenOptic, FOLD, 'an optic that reads');
  const updateChildren = chain(children);
  return {
    name: 'descendants',
    args: [childrenOptic],
    kind: can(children, TRAVERSAL) ? TRAVERSAL : FOLD,
    role: 'computes',
    holds: 'optics',
    children,
    visit: (source, visitor) => visitParentsFirst(children, source, visitor),
    update: (source, next, change) =>
      updateBottomUp(updateChildren, source, (node) => next(node, change)),
  };
}

/** Walks a source once, for callers whose own walk would not notice a cycle. */
export function assertNoCycle(step: Step, source: unknown): void {
  step.visit?.(source, () => false);
}
