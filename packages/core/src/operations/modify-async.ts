import { READ_ONLY, WRITE_ONLY } from '../engine/flags.js';
import { plan } from '../engine/plan.js';
import { NONE, type Steps } from '../engine/step.js';
import { stepsOf } from '../engine/steps-of.js';
import { inContext } from '../errors/in-context.js';
import { callable } from '../errors/refuse.js';
import { childrenOf } from '../steps/descent.js';
import type { Traversal } from '../types/named-kinds.js';

/** Boxed, so that a promise stored in the data is not awaited. */
type Pending = Promise<readonly [unknown]>;
type AsyncChange = (value: unknown) => Pending;

async function through(steps: Steps, source: unknown, change: AsyncChange): Pending {
  const { foci, apply } = plan(steps, source);
  const boxes = await Promise.all(foci.map((focus) => change(focus)));
  return [apply(boxes.map(([value]) => value))];
}

async function bottomUp(children: Steps, node: unknown, change: AsyncChange): Pending {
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
    const children = childrenOf(step);
    if (!children) return await through([step], source, rest);
    // Branches run side by side, so cycles are looked for beforehand.
    step.visit?.(source, () => false);
    return await bottomUp(children, source, rest);
  } catch (error) {
    throw inContext(error, steps, index, 'modifyAsync');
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
  const steps = stepsOf(optic, 'modifyAsync', READ_ONLY | WRITE_ONLY, 'an optic that can modify');
  callable(change, 'modifyAsync');
  const [result] = await updateFrom(steps, 0, source, async (value) => [await change(value as A)]);
  return result === NONE ? source : (result as S);
}
