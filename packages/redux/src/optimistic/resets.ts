// Values cannot tell a store that was reset from one whose last row was deleted, but the reducer can.
import { hasOwn, isObject, own } from '@optics/internal';
import { MARKER } from '../actions/format.js';
import { placeIdOf } from '../actions/same-place.js';
import type { Reduction } from '../actions/watchers.js';
import { changedKeys } from '../ownership/guests.js';

/** Redux, its DevTools and `lensReducer` send these to set a reducer up. */
const SET_UP = /^(@@(redux\/|INIT)|@optics\/)/;

/** The ids of the places that were reset: the whole state, or each slice that is its initial object again. */
export function resetPlaces({ before, action, after, initialState }: Reduction): string[] {
  if (SET_UP.test(String(action.type))) return [];
  if (before === undefined) return [placeIdOf({ path: [] })];
  const changed = hasOwn(action, MARKER) ? [] : changedKeys(before, after);
  const initial = changed.length > 0 && initialState();
  return changed
    .filter((key) => isObject(own(after, key)) && own(after, key) === own(initial, key))
    .map((key) => placeIdOf({ path: [key] }));
}

/** A reducer may serve many stores. Redux refuses `getState` in the one whose reducer is running. */
export function isReducing(getState: () => unknown): boolean {
  try {
    getState();
    return false;
  } catch {
    return true;
  }
}
