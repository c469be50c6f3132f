import { hasOwn, isRecord, own } from '@optics/internal';
import type { Fields } from '../actions/read-action.js';
import { keysOf, restore, withUnlisted, type Keys } from './guests.js';
import { combinesSlices, initialKeys } from './probe.js';
import type { AnyReducer } from './reducer.js';

/** Gives the set to which each of the keys is added when it is read. */
function watchReads(shown: Fields, keys: Keys): ReadonlySet<PropertyKey> {
  const read = new Set<PropertyKey>();
  for (const key of keys) {
    const value = shown[key];
    Object.defineProperty(shown, key, {
      get() {
        read.add(key);
        return value;
      },
    });
  }
  return read;
}

/**
 * Wraps a reducer that drops every key it does not know, so that guests are kept. They are unlisted,
 * or `combineReducers` would warn of them.
 *
 * A guest that the reducer made, as redux-persist makes `_persist`, is listed, and the reducer removes
 * it by reading it and leaving it out. One that it drops unread is kept, as hydrated data.
 */
export function besideSlices(reducer: AnyReducer, initial: Keys): AnyReducer {
  const slices = new Set(initial);
  const madeByReducer = new Set<PropertyKey>();
  const guestsIn = (state: unknown): Keys => keysOf(state).filter((key) => !slices.has(key));

  function learn(state: unknown, action: Fields, result: unknown): void {
    const unexpected = guestsIn(result).filter((key) => !madeByReducer.has(key));
    if (unexpected.length === 0) return;
    // A slice may have been injected.
    for (const key of initialKeys(reducer)) slices.add(key);
    for (const key of unexpected) {
      const cameWithAction = hasOwn(state, key)
        ? own(state, key) !== own(result, key)
        : Object.values(action).some((payload) => hasOwn(payload, key));
      if (!cameWithAction) madeByReducer.add(key);
    }
  }

  return function reduce(state, action): unknown {
    const guests = guestsIn(state);
    if (!isRecord(state) || guests.length === 0) {
      const result = reducer(state, action);
      if (result !== state) learn(state, action, result);
      return result;
    }

    const shown = withUnlisted(
      state,
      guests.filter((key) => !madeByReducer.has(key)),
    );
    const read = watchReads(
      shown,
      guests.filter((key) => madeByReducer.has(key)),
    );
    const result = reducer(shown, action);
    if (result === shown) return state;

    learn(state, action, result);
    // A new slice starts from its guest's value, which a wrapper's copy of the state would lack.
    if (guests.some((key) => slices.has(key))) return reduce(state, action);

    const kept = guests.filter((key) => !read.has(key) && !hasOwn(result, key));
    for (const key of kept) madeByReducer.delete(key);
    return restore(result, state, kept);
  };
}

/**
 * Wraps a reducer that starts with no key and passes all on. It may be a wrapper around an empty
 * `combineSlices`, so it is probed again whenever it drops one.
 */
export function awaitingSlices(reducer: AnyReducer): AnyReducer {
  let combined: AnyReducer | undefined;
  return (state, action) => {
    if (combined) return combined(state, action);
    const result = reducer(state, action);
    if (result === state || keysOf(state).every((key) => hasOwn(result, key))) return result;
    const initial = initialKeys(reducer);
    if (initial.length === 0 || !combinesSlices(reducer, initial)) return result;
    combined = besideSlices(reducer, initial);
    return combined(state, action);
  };
}
