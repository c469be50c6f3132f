// The walks of `descendants`. Both keep their own stack, so the depth of the data does not matter.
import { isRefusal, refuse } from '../errors/refuse.js';
import type { Cursor, Order } from '../model/cursor.js';
import { MAX_DESCENT, MAX_LOCATED_KEYS } from '../model/limits.js';
import { NONE } from '../model/markers.js';
import type { Steps, Visitor } from '../model/step.js';
import { keysBelow } from './cursor.js';
import { followAll } from './follow.js';
import { plan, type Plan } from './plan.js';
import { readAll } from './read.js';
import { chain } from './write.js';

/** Notes one more level on the way down, unless that way has no end. */
function enter(ancestors: Set<unknown>, node: unknown): void {
  if (ancestors.has(node)) refuse('data with no cycle, where no node is its own descendant', node);
  if (ancestors.size > MAX_DESCENT) refuse(`at most ${MAX_DESCENT} levels`, node);
  ancestors.add(node);
}

/** Makes the keys of a refusal start at the root. `turns` says which child was taken at each level. */
function tracedToRoot(error: unknown, children: Steps, root: unknown, turns: number[]): unknown {
  if (!isRefusal(error)) return error;
  let cursor: Cursor = { value: root };
  for (const turn of turns.slice(0, MAX_LOCATED_KEYS)) {
    cursor = followAll(children, cursor)[turn] ?? { ...cursor, computed: true };
  }
  error.at = keysBelow(cursor, turns.length > MAX_LOCATED_KEYS ? [] : error.at);
  error.isFromFocus = false;
  return error;
}

interface VisitFrame {
  readonly node: unknown;
  readonly below: readonly unknown[];
  visited: number;
}

export function visitParentsFirst(children: Steps, root: unknown, visitor: Visitor): boolean {
  const ancestors = new Set<unknown>();
  const stack: VisitFrame[] = [{ node: NONE, below: [root], visited: 0 }];
  try {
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
  } catch (error) {
    const turns = stack.slice(1).map(({ visited }) => visited - 1);
    throw tracedToRoot(error, children, root, turns);
  }
}

/** Changes one node. `rank` is its place in the order of a read, from 0. */
type NodeChange = (node: unknown, rank: number) => unknown;

interface UpdateFrame {
  readonly node: unknown;
  readonly rank: number;
  /** The node after a change on the way down, or `NONE`. */
  readonly early: unknown;
  readonly below: Plan;
  /** The new value of each child that is done. */
  readonly results: unknown[];
}

const hasChildLeft = ({ below, results }: UpdateFrame): boolean =>
  results.length < below.foci.length;

const unlessNone = (written: unknown, otherwise: unknown): unknown =>
  written === NONE ? otherwise : written;

/** Changes every node, and gives what an `Update` does. */
export function updateNodes(
  children: Steps,
  root: unknown,
  change: NodeChange,
  order: Order,
): unknown {
  const updateChildren = chain(children);
  const ancestors = new Set<unknown>();
  const stack: UpdateFrame[] = [];
  let opened = 0;
  const open = (node: unknown): void => {
    enter(ancestors, node);
    const rank = opened++;
    const early = order === 'top down' ? change(node, rank) : NONE;
    const below = plan(updateChildren, unlessNone(early, node));
    stack.push({ node, rank, early, below, results: [] });
  };

  let result: unknown;
  try {
    open(root);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const { node, rank, early, below, results } = frame;
      if (hasChildLeft(frame)) {
        open(below.foci[results.length]);
        continue;
      }
      const rebuilt = unlessNone(below.apply(results), early);
      const late = order === 'bottom up' ? change(unlessNone(rebuilt, node), rank) : NONE;
      result = unlessNone(late, rebuilt);
      ancestors.delete(node);
      stack.pop();
      stack.at(-1)?.results.push(result);
    }
    return result;
  } catch (error) {
    const turns = stack.filter(hasChildLeft).map(({ results }) => results.length);
    throw tracedToRoot(error, children, root, turns);
  }
}
