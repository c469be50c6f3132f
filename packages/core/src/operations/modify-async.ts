import { keysBelow } from '../engine/cursor.js';
import { assertNoCycle } from '../engine/follow.js';
import { atSite } from '../engine/in-context.js';
import { startRun, trackedPlanner } from '../engine/tracked.js';
import { isRefusal, requireFunction } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import type { Cursor } from '../model/cursor.js';
import { TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { Site, Steps } from '../model/step.js';
import type { Traversal } from '../types/named-kinds.js';

/** A result is boxed, so that a promise stored in the data is not awaited. */
type Pending = Promise<readonly [unknown]>;
type AsyncChange = (cursor: Cursor) => Pending;

/** Does some work on a cursor's value for the step at a site, and says where that is if it refuses. */
function workingOn<Result>(cursor: Cursor, site: Site, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (isRefusal(error)) error.at = keysBelow(cursor, error.at);
    throw atSite(error, site);
  }
}

/** Finds the foci, awaits their new values side by side, and then writes them. */
async function updateFoci(site: Site, steps: Steps, from: Cursor, change: AsyncChange): Pending {
  const planner = trackedPlanner(steps, startRun('bottom up'));
  const { places, apply } = workingOn(from, site, () => planner(from.value, from));
  const boxes = await Promise.all(places.map(change));
  return workingOn(from, site, () => [apply(boxes.map(([value]) => value))]);
}

async function updateBottomUp(
  site: Site,
  children: Steps,
  node: Cursor,
  change: AsyncChange,
): Pending {
  // Yielding first empties the stack at each level.
  await Promise.resolve();
  const [rebuilt] = await updateFoci(site, children, node, (child) =>
    updateBottomUp(site, children, child, change),
  );
  const [changed] = await change(rebuilt === NONE ? node : { ...node, value: rebuilt });
  return [changed === NONE ? rebuilt : changed];
}

async function updateFrom(steps: Steps, index: number, from: Cursor, change: AsyncChange): Pending {
  const step = steps[index];
  if (!step) return change(from);
  const site: Site = [steps, index, 'modifyAsync'];
  const rest: AsyncChange = (cursor) => updateFrom(steps, index + 1, cursor, change);
  if (!step.children) return updateFoci(site, [step], from, rest);
  // Branches run side by side, so cycles are looked for beforehand.
  workingOn(from, site, () => assertNoCycle(step, from.value));
  return updateBottomUp(site, step.children, from, rest);
}

/**
 * `modify` with a function that may return a promise. The calls run side by side, except that
 * through `descendants` a node waits for those below it. The first rejection rejects the whole.
 *
 * @example
 * const each = optic<number[]>().each();
 * await modifyAsync(each, async (n) => n * 2, [1, 2]); // => [2, 4]
 */
export async function modifyAsync<S, A>(
  optic: Traversal<S, A>,
  change: (value: A) => A | PromiseLike<A>,
  source: S,
): Promise<S> {
  const steps = requireOptic('modifyAsync', optic, TRAVERSAL, 'an optic that can modify');
  requireFunction('modifyAsync', change);
  const atFocus: AsyncChange = async ({ value }) => [await change(value as A)];
  const [result] = await updateFrom(steps, 0, { value: source }, atFocus);
  return result === NONE ? source : (result as S);
}
