// Recursion that no depth can overflow. A descent yields where a function would call itself.
import { refuseArgument } from '../errors/refuse.js';
import { MAX_DESCENT } from '../model/limits.js';

/** `yield` of another descent gives that one's result. */
export type Descent = Generator<Descent, unknown, unknown>;

export function descend(root: Descent): unknown {
  const stack = [root];
  let result: unknown;
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const step = top.next(result);
    result = step.done ? step.value : undefined;
    if (step.done) stack.pop();
    else if (stack.push(step.value) > MAX_DESCENT) {
      refuseArgument('merge', `data of at most ${MAX_DESCENT} levels`, stack.length);
    }
  }
  return result;
}
