import { fromSteps } from '../optic/runtime-optic.js';
import { pathKeySteps } from '../steps/key.js';
import type { Lens } from '../types/named-kinds.js';

/**
 * A lens for keys that are known only at run time. It reads `undefined` through missing parents,
 * and a write creates them: an array for a number, and otherwise an object.
 *
 * @example
 * fromPath(['rows', 0, 'done']).set(true, {}); // => { rows: [{ done: true }] }
 */
export function fromPath<S = unknown, A = unknown>(keys: readonly unknown[]): Lens<S, A> {
  return fromSteps(pathKeySteps(keys));
}
