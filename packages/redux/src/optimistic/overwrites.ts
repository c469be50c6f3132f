// A write that something has overwritten is not taken back. Values alone cannot always show this: after
// a logout, a deleted row is just as missing as it was before.
import { getByKeys, sameData, setByKeys } from '@optics/core/keys';
import { hasOwn, isObject, isPlainObject, own } from '@optics/internal';
import { applyAction } from '../actions/apply-action.js';
import { groupAction, MARKER } from '../actions/format.js';
import { placeIdOf } from '../actions/same-place.js';
import type { Reduction } from '../actions/watchers.js';
import { without } from '../ownership/guests.js';
import { PROBE } from '../ownership/probe.js';
import { unlessRefused, valueIn, writeOf } from './places.js';
import type { Write } from './write.js';

/** The part of the state under a write's top-level key. */
const areaOf = (state: unknown, { keys: [key] }: Write): unknown =>
  key === undefined ? state : own(state, key);

/** Those whose area was removed, or made initial again, by something around `lensReducer`. */
export function resetFromOutside(
  writes: readonly Write[],
  { before, after }: Pick<Reduction, 'before' | 'after'>,
  rehearse: Reduction['rehearse'],
): readonly Write[] {
  if (after === undefined) return writes;
  const changed = writes.filter((write) => areaOf(before, write) !== areaOf(after, write));
  const initial = changed.length > 0 && rehearse(undefined, PROBE);
  return changed.filter((write) => {
    const area = areaOf(after, write);
    return area === undefined || sameData(area, areaOf(initial, write));
  });
}

/** redux-persist would save the result of a rehearsal, but passes on a state that lacks its key. */
function unsaved(state: unknown, { keys }: Write): unknown {
  return [...keys.keys(), keys.length].reduce((result, depth) => {
    const path = keys.slice(0, depth);
    const part = getByKeys(path, result);
    const isSaved = isPlainObject(part) && hasOwn(part, '_persist');
    return isSaved ? setByKeys(path, without(part, ['_persist']), result) : result;
  }, state);
}

function stateWithout(writes: readonly Write[], state: unknown): unknown {
  const undoings = writes.map(({ lens, states }) => writeOf(lens, valueIn(states.before, lens)));
  return writes.reduce(unsaved, applyAction(state, { ...groupAction([], undoings.reverse()) }));
}

/** The action is rehearsed on the state without the writes. Where the outcome is the same, it has overwritten one. */
function overwrittenByReducer(writes: readonly Write[], reduction: Reduction): readonly Write[] {
  const { before, action, after, rehearse } = reduction;
  const suspects = writes.filter((write) => {
    const area = areaOf(after, write);
    return !isObject(area) || area !== areaOf(before, write);
  });
  // The actions of redux-persist have effects.
  if (suspects.length === 0 || String(action.type).startsWith('persist/')) return [];
  const start = unlessRefused(() => stateWithout(suspects, before), undefined);
  const end = start === undefined ? undefined : rehearse(start, action);
  if (end === undefined) return [];
  return suspects.filter(
    ({ lens }) =>
      !sameData(valueIn(start, lens), valueIn(before, lens)) &&
      sameData(valueIn(end, lens), valueIn(after, lens)),
  );
}

/** A list or an object may have been made from the one that was showing, and so proves nothing. */
function repeatedByLens(writes: readonly Write[], { before, action }: Reduction): readonly Write[] {
  if (own(action[MARKER], 'operation') !== 'set' || isObject(action.value)) return [];
  const placeId = placeIdOf(action);
  return writes.filter(
    ({ lens }) => lens.placeId === placeId && Object.is(valueIn(before, lens), action.value),
  );
}

export const overwrittenBy = (writes: readonly Write[], reduction: Reduction): readonly Write[] =>
  hasOwn(reduction.action, MARKER)
    ? repeatedByLens(writes, reduction)
    : overwrittenByReducer(writes, reduction);
