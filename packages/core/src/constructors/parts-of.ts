import { fromSteps } from '../optic/runtime-optic.js';
import { partsOfStep } from '../steps/parts-of.js';
import type { Fold, Getter, Lens, Traversal } from '../types/named-kinds.js';

/**
 * A lens on the array of a traversal's foci. Setting an array of another length is an error. For an
 * optic that only reads, it is a getter.
 *
 * A write puts the first element in the place of the first focus, and so on. The array is a new
 * one, so your function may change it in place.
 *
 * @example
 * const ranks = partsOf(optic<{ rank: number }[]>().focus('[*].rank'));
 * ranks.modify((all) => all.reverse(), [{ rank: 1 }, { rank: 2 }]); // => [{ rank: 2 }, { rank: 1 }]
 */
export function partsOf<S, A>(traversal: Traversal<S, A>): Lens<S, A[]>;
export function partsOf<S, A>(fold: Fold<S, A>): Getter<S, A[]>;
export function partsOf(optic: unknown): unknown {
  return fromSteps([partsOfStep(optic)]);
}
