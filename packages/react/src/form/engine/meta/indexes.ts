import { cached } from '@optics/internal';
import type { Place } from '../values/place.js';

/** Finds the places that pass a test, at or below any place, without a search of the form. */
export interface PlaceIndex {
  readonly hasAny: (top: Place) => boolean;
  /** Parents come first. */
  readonly all: (top: Place) => Place[];
  /** The children that lead to such a place. */
  readonly leadsFrom: (place: Place) => Place[];
  /** For when a place may have started or stopped to pass, to be a barrier, or to be in its list. */
  readonly revise: (place: Place) => void;
}

type Test = (place: Place) => unknown;

/** What lies at or below a barrier is not found from above it. */
export function createPlaceIndex(passes: Test, isBarrier?: Test): PlaceIndex {
  const leads = new WeakMap<Place, Set<Place>>();
  const hasAny = (top: Place): boolean => Boolean(passes(top) || leads.get(top)?.size);
  const leadsFrom = (place: Place): Place[] => [...(leads.get(place) ?? [])];

  function all(top: Place): Place[] {
    const below = leadsFrom(top).flatMap(all);
    return passes(top) ? [top, ...below] : below;
  }

  function revise(place: Place): void {
    if (!place.parent) return;
    const siblings = cached(leads, place.parent, () => new Set());
    if (!place.isRemoved && !isBarrier?.(place) && hasAny(place)) siblings.add(place);
    else siblings.delete(place);
    revise(place.parent);
  }

  return { hasAny, all, leadsFrom, revise };
}
