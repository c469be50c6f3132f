// Lets `persist` tell `undoable` that a change is saved data arriving, and no step of the user's.
import { currentUpdate } from './delivery.js';
import type { Watched } from './read-focus.js';
import { Spot } from './spot.js';

const loadedIn = new WeakMap<object, number>();

const storeOf = (place: Watched): object => (place instanceof Spot ? place.store : place);

/** Marks the current update as a load. Call it inside the batch that writes the data. */
export function markLoading(place: Watched): void {
  loadedIn.set(storeOf(place), currentUpdate());
}

export const isLoading = (place: Watched): boolean =>
  loadedIn.get(storeOf(place)) === currentUpdate();
