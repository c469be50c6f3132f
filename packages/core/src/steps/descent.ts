// The step of `descendants`. It keeps its own stack, so the depth of the data does not matter.
import { HOLDS_OPTICS, READ_ONLY, TRAVERSAL, WRITE_ONLY } from '../engine/flags.js';
import { plan, type Plan } from '../engine/plan.js';
import { readAll } from '../engine/read.js';
import {
  behaviour,
  identity,
  NONE,
  stepsIn,
  type Change,
  type Step,
  type Steps,
  type Visitor,
} from '../engine/step.js';
import { flagsOf, stepsOf } from '../engine/steps-of.js';
import { refuse } from '../errors/refuse.js';
import { MAX_DESCENT } from '../limits.js';

/** Notes one more level on the way down, unless that way has no end. */
function enter(ancestors: Set<unknown>, node: unknown): void {
  if (ancestors.has(node)) refuse('data with no cycle, where no node is its own descendant', node);
  if (ancestors.size > MAX_DESCENT) refuse(`at most ${MAX_DESCENT} levels`, node);
  ancestors.add(node);
}

function visitParentsFirst(children: Steps, root: unknown, visitor: Visitor): boolean {
  const ancestors = new Set<unknown>();
  const stack = [{ node: NONE as unknown, below: [root], next: 0 }];
  for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
    if (frame.next === frame.below.length) {
      ancestors.delete(frame.node);
      stack.pop();
      continue;
    }
    const node = frame.below[frame.next++];
    enter(ancestors, node);
    if (visitor(node)) return true;
    stack.push({ node, below: readAll(children, '', node), next: 0 });
  }
  return false;
}

function updateBottomUp(children: Steps, root: unknown, change: Change): unknown {
  const ancestors = new Set<unknown>();
  const open = (node: unknown): { node: unknown; below: Plan; results: unknown[] } => {
    enter(ancestors, node);
    return { node, below: plan(children, node), results: [] };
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

export function descent(childrenOptic: unknown): Step {
  const children = stepsOf(childrenOptic, 'descendants', WRITE_ONLY, 'an optic that reads');
  return {
    ...behaviour(TRAVERSAL | HOLDS_OPTICS | (flagsOf(children) & READ_ONLY), NONE, identity),
    visit: (source, visitor) => visitParentsFirst(children, source, visitor),
    update: (source, change) => updateBottomUp(children, source, change),
    name: 'descendants',
    args: [childrenOptic],
  };
}

/** The steps to a node's children, if this is the step of `descendants`. */
export const childrenOf = (step: Step): Steps | undefined =>
  step.name === 'descendants' ? stepsIn(step.args[0]) : undefined;
