import { hasOwn, isRecord, own } from '@optics/internal';
import { changedKeys, membershipTest, restore, type Keys } from './guests.js';
import type { AfterWrite, AnyReducer } from './reducer.js';

/**
 * The top-level keys that our actions wrote on the way to a state. They are tied to the state and
 * not to the reducer, so that they hold for each store, in time travel and after `replaceReducer`.
 */
const writtenKeys = new WeakMap<object, Keys>();

const union = (some: Keys, others: Keys): Keys =>
  others.every(membershipTest(some)) ? some : [...new Set([...some, ...others])];

/** Puts back a key that one of our actions wrote, unless the reducer starts with it. */
export function keepingWritten(reducer: AnyReducer, initial: Keys): AfterWrite {
  const itsOwn = new Set(initial);
  let latest = {};

  /** A wrapper outside may have copied the latest state. The values show whether it did. */
  const writtenIn = (state: unknown): Keys =>
    writtenKeys.get(state as object) ??
    writtenKeys.get(latest)?.filter((key) => own(state, key) === own(latest, key)) ??
    [];

  return (before, current, action) => {
    const added = changedKeys(before, current).filter((key) => !itsOwn.has(key));
    const written = union(writtenIn(before), added).filter((key) => hasOwn(current, key));
    const result = reducer(current, action);
    if (written.length === 0 || !isRecord(result)) return result;

    const next = restore(result, current, written) as object;
    // With one of our reducers inside another, the inner one has already made an entry.
    writtenKeys.set(next, union(writtenKeys.get(next) ?? [], written));
    latest = next;
    return next;
  };
}
