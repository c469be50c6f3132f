import { hasOwn, isRecord } from '@optics/internal';
import { MARKER } from '../actions/format.js';
import { without } from './guests.js';
import type { AnyReducer } from './reducer.js';

/** `combineReducers` drops this like any stray key, but does not warn of a name that objects inherit. */
const NUDGE = 'toLocaleString';

/**
 * redux-persist saves only when the reducer inside it gives a new state, and a lens has written
 * before that reducer runs. So for our actions, `combineReducers` is given a key to drop.
 */
export const savingWrites =
  (reducer: AnyReducer): AnyReducer =>
  (state, action) => {
    if (!hasOwn(state, '_persist') || !hasOwn(action, MARKER)) return reducer(state, action);
    const nudged = Object.defineProperties(
      { [NUDGE]: undefined },
      Object.getOwnPropertyDescriptors(state),
    );
    const result = reducer(nudged, action);
    if (result === nudged) return state;
    return isRecord(result) && hasOwn(result, NUDGE) ? without(result, [NUDGE]) : result;
  };
