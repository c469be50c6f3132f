import { failBecause, hasOwn, isRecord } from '@optics/internal';
import { nameOf, type Fields } from '../actions/read-action.js';
import { changedKeys, restore, withUnlisted, type Keys } from './guests.js';
import type { AfterWrite, AnyReducer } from './reducer.js';

/** Wraps a reducer so that the named keys are kept. It can read them by name, and return new values. */
export function besideNamedKeys(reducer: AnyReducer, keys: Keys): AfterWrite {
  function reduce(state: unknown, action: Fields): unknown {
    const guests = keys.filter((key) => hasOwn(state, key));
    if (!isRecord(state) || guests.length === 0) return reducer(state, action);
    const shown = withUnlisted(state, guests);
    const result = reducer(shown, action);
    return result === shown ? state : restore(result, state, guests);
  }

  return (before, current, action) => {
    const next = reduce(current, action);
    const lost = changedKeys(before, current).find((key) => !hasOwn(next, key));
    if (lost === undefined) return next;
    const problem = `wrote ${String(lost)}, which the reducer dropped: add it to the keys of lensReducer`;
    return failBecause(nameOf(action), problem, lost);
  };
}
