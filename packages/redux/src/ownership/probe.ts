// Two questions to a reducer. Neither shows it real state, which redux-persist might save.
import { hasOwn, isRecord } from '@optics/internal';
import type { Fields } from '../actions/read-action.js';
import { keysOf, type Keys } from './guests.js';
import type { AnyReducer } from './reducer.js';

const PROBE = { type: '@optics/probe' };
const STRAY = Symbol('stray');

export function ask(reducer: AnyReducer, state: unknown, action: Fields = PROBE): unknown {
  try {
    return reducer(state, action);
  } catch {
    // It needs a real state, and so has no answer.
    return undefined;
  }
}

export const initialKeys = (reducer: AnyReducer): Keys => keysOf(ask(reducer, undefined));

/**
 * Whether a reducer builds its state from its own keys alone, as `combineReducers` does. Such a one
 * warns of any other key, but not of a symbol.
 */
export function combinesSlices(reducer: AnyReducer, initial: Keys): boolean {
  // This is a history of redux-undo, which would take the probe's state for its beginning.
  if (initial.includes('_latestUnfiltered')) return false;
  const result = ask(reducer, { [STRAY]: true });
  return isRecord(result) && !hasOwn(result, STRAY);
}
