import { cached } from '../../../cached.js';
import type { Place } from '../values/place.js';

type Test = (place: Place) => boolean;

/** Finds the places that pass a test, at or below any place, without a search of the form. */
export class PlaceIndex {
  /** For each place, its children that lead to such a place. */
  readonly #leads = new WeakMap<Place, Set<Place>>();
  readonly #test: Test;
  readonly #isBarrier: Test | undefined;

  /** What lies at or below a barrier is not found from above it. */
  constructor(test: Test, isBarrier?: Test) {
    this.#test = test;
    this.#isBarrier = isBarrier;
  }

  hasAny(top: Place): boolean {
    return this.#test(top) || Boolean(this.#leads.get(top)?.size);
  }

  leadsFrom(place: Place): Place[] {
    return [...(this.#leads.get(place) ?? [])];
  }

  /** Parents come first. */
  all(top: Place): Place[] {
    const below = this.leadsFrom(top).flatMap((child) => this.all(child));
    return this.#test(top) ? [top, ...below] : below;
  }

  /** For when a place may have started or stopped to pass, to be a barrier, or to be in its list. */
  update(place: Place): void {
    const { parent } = place;
    if (!parent) return;
    const leads = !place.isRemoved && !this.#isBarrier?.(place) && this.hasAny(place);
    if (leads === Boolean(this.#leads.get(parent)?.has(place))) return;
    const siblings = cached(this.#leads, parent, () => new Set());
    if (leads) siblings.add(place);
    else siblings.delete(place);
    this.update(parent);
  }
}
