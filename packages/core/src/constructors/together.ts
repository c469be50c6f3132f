import { fromSteps } from '../optic/runtime-optic.js';
import { togetherStep } from '../steps/together.js';
import type { Fold, Traversal } from '../types/named-kinds.js';

/**
 * One traversal of the foci of several optics on the same source, left to right. If any of them only
 * reads, so does the result.
 *
 * A place that two of them share is written twice. Searches and tests look at the source as it was
 * before the write, so a changed value cannot become a focus of the next optic. `set` inserts
 * nothing. `remove` takes all the foci at once, and needs optics of selecting steps and tests
 * alone, with no `keys`.
 *
 * A write is an error where a later optic could no longer find its places:
 *
 * - It renames keys, and then goes into the same record or Map. Put the optic for `keys` last.
 * - It makes two members of a Set equal, and then goes into the same Set. Make two writes.
 * - It has overlapping foci, in `partsOf` or `modifyAsync`. Use optics that share nothing.
 *
 * @example
 * type Trip = { from: string; stops: string[]; to: string };
 * const trip = optic<Trip>();
 * const towns = together(trip.prop('from'), trip.focus('stops[*]'), trip.prop('to'));
 * towns.getAll({ from: 'Bodø', stops: ['Å'], to: 'Narvik' }); // => ['Bodø', 'Å', 'Narvik']
 */
export function together<S, A>(...optics: readonly Traversal<S, A>[]): Traversal<S, A>;
export function together<S, A>(...optics: readonly Fold<S, A>[]): Fold<S, A>;
export function together(...optics: readonly unknown[]): unknown {
  return fromSteps([togetherStep(...optics)]);
}
