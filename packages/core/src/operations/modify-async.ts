import { inContext } from '../engine/in-context.js';
import { plan } from '../engine/plan.js';
import { chain } from '../engine/write.js';
import { requireFunction } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { Steps, Update } from '../model/step.js';
import { assertNoCycle } from '../steps/descendants.js';
import type { Traversal } from '../types/named-kinds.js';

/** A result is boxed, so that a promise stored in the data is not awaited. */
type Pending = Promise<readonly [unknown]>;
type AsyncChange = (value: unknown) => Pending;

/** Finds the foci, awaits their new values side by side, and then writes them. */
async function through(update: Update, source: unknown, change: AsyncChange): Pending {
  const { foci, apply } = plan(update, source);
  const boxes = await Promise.all(foci.map((focus) => change(focus)));
  return [apply(boxes.map(([value]) => value))];
}

async function bottomUp(children: Update, node: unknown, change: AsyncChange): Pending {
  // Yielding first empties the stack at each level.
  await Promise.resolve();
  const [rebuilt] = await through(children, node, (child) => bottomUp(children, child, change));
  const [changed] = await change(rebuilt === NONE ? node : rebuilt);
  return [changed === NONE ? rebuilt : changed];
}

async function updateFrom(
  steps: Steps,
  index: number,
  source: unknown,
  change: AsyncChange,
): Pending {
  const step = steps[index];
  if (!step) return change(source);
  const rest: AsyncChange = (focus) => updateFrom(steps, index + 1, focus, change);
  try {
    if (!step.children) return await through(chain([step]), source, rest);
    // Branches run side by side, so cycles are looked for beforehand.
    assertNoCycle(step, source);
    return await bottomUp(chain(step.children), source, rest);
  } catch (error) {
    throw inContext(error, { steps, index, operation: 'modifyAsync' });
  }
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
  const [result] = await updateFrom(steps, 0, source, async (value) => [await change(value as A)]);
  return result === NONE ? source : (result as S);
}
