import { stepError } from '../engine/in-context.js';
import { firstUnable, type Abilities } from '../model/kinds.js';
import type { Steps } from '../model/step.js';

/**
 * Prepares an operation for some steps, once, so that it can then run any number of times.
 * `operation` is its name in errors, which the store and `/pointfree` spell their own way.
 */
export type Bind<Run> = (steps: Steps, operation: string) => Run;

/** An operation that a step rules out throws when it is called, not when it is looked at. */
export function unsupported(steps: Steps, index: number, operation: string): () => never {
  return () => {
    throw stepError({ steps, index, operation }, `has no ${operation}`);
  };
}

/** An operation that only optics with the `needed` abilities have. */
export function needing<Run>(needed: Abilities, bind: Bind<Run>): Bind<Run | (() => never)> {
  return (steps, operation) => {
    const index = firstUnable(steps, needed);
    return index < 0 ? bind(steps, operation) : unsupported(steps, index, operation);
  };
}
