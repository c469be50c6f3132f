// The walks of `descendants`. Both keep their own stack, so the depth of the data does not matter.
import { isRefusal, refuse } from '../errors/refuse.js';
import type { Cursor, Order } from '../model/cursor.js';
import { MAX_DESCENT, MAX_LOCATED_KEYS } from '../model/limits.js';
import { NONE } from '../model/markers.js';
import type { Steps, Visitor } from '../model/step.js';
import { keysBelow } from './cursor.js';
import { followAll } from './follow.js';
import type { Plan } from './plan.js';
import { readAll } from './read.js';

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

/** Finds the children of a node. */
export type Planner<Place> = (node: unknown, place: Place) => Plan<Place>;

/** A write to every node. A `Place` is what it keeps beside each one, such as a cursor. */
interface NodesWrite<Place> {
  readonly start: Place;
  readonly order: Order;
  readonly planBelow: Planner<Place>;
  readonly change: (node: unknown, place: Place) => unknown;
  /** The place of a node that has become `value`. */
  readonly rebuilt: (place: Place, node: unknown, value: unknown) => Place;
}

interface UpdateFrame<Place> {
  readonly node: unknown;
  readonly place: Place;
  /** The node after a change on the way down, or `NONE`. */
  readonly early: unknown;
  readonly below: Plan<Place>;
  /** The new value of each child that is done. */
  readonly results: unknown[];
}

const hasChildLeft = ({ below, results }: UpdateFrame<unknown>): boolean =>
  results.length < below.foci.length;

const unlessNone = (written: unknown, otherwise: unknown): unknown =>
  written === NONE ? otherwise : written;

/**
 * Writes to every node, and gives what an `Update` does. The keys of an error count in `original`,
 * the root as it was.
 */
export function updateNodes<Place>(
  children: Steps,
  root: unknown,
  original: unknown,
  { start, order, planBelow, change, rebuilt }: NodesWrite<Place>,
): unknown {
  const ancestors = new Set<unknown>();
  const stack: UpdateFrame<Place>[] = [];
  const open = (node: unknown, place: Place): void => {
    enter(ancestors, node);
    const early = order === 'top down' ? change(node, place) : NONE;
    const parent = unlessNone(early, node);
    const below = planBelow(parent, rebuilt(place, node, parent));
    stack.push({ node, place, early, below, results: [] });
  };

  let result: unknown;
  try {
    open(root, start);
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const { node, place, early, below, results } = frame;
      if (hasChildLeft(frame)) {
        open(below.foci[results.length], below.places[results.length] as Place);
        continue;
      }
      result = unlessNone(below.apply(results), early);
      if (order === 'bottom up') {
        const parent = unlessNone(result, node);
        result = unlessNone(change(parent, rebuilt(place, node, parent)), result);
      }
      ancestors.delete(node);
      stack.pop();
      stack.at(-1)?.results.push(result);
    }
    return result;
  } catch (error) {
    const turns = stack.filter(hasChildLeft).map(({ results }) => results.length);
    throw tracedToRoot(error, children, original, turns);
  }
}
