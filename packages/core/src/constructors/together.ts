import { fromSteps } from '../optic/runtime-optic.js';
import { togetherStep } from '../steps/together.js';
import type { Fold, Traversal } from '../types/named-kinds.js';

/**
 * One traversal of the foci of several optics on the same source, left to right. If any of them only
 * reads, so does the result.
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
