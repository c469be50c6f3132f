import { fromSteps } from '../optic/runtime-optic.js';
import { refuseArgument } from '../errors/refuse.js';
import { MAX_STEPS } from '../model/limits.js';
import { creatingKey } from '../steps/key.js';
import type { Lens } from '../types/named-kinds.js';

/**
 * A lens for keys that are known only at run time. It reads `undefined` through missing parents,
 * and a write creates them: an array for a number, and otherwise an object.
 *
 * @example
 * fromPath(['rows', 0, 'done']).set(true, {}); // => { rows: [{ done: true }] }
 */
export function fromPath<S = unknown, A = unknown>(keys: readonly unknown[]): Lens<S, A> {
  if (!Array.isArray(keys)) refuseArgument('fromPath', 'an array of keys', keys);
  if (keys.length > MAX_STEPS) refuseArgument('fromPath', `at most ${MAX_STEPS} keys`, keys.length);
  return fromSteps(Array.from(keys, creatingKey));
}
