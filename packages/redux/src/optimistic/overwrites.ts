// A write that something has overwritten is not taken back. Values alone cannot always show this: after
// a logout, a deleted row is just as missing as it was before.
import { getByKeys, rowIdOf, sameData } from '@optics/core/keys';
import type { Change } from '@optics/core/merge';
import { hasOwn, isObject } from '@optics/internal';
import { operationOf, type Fields } from '../actions/read-action.js';
import { placeIdOfAction } from '../actions/same-place.js';
import type { Reduction } from '../actions/watchers.js';
import { valueIn } from './places.js';
import { overwrittenInRehearsal } from './rehearsal.js';
import type { Write } from './write.js';

/** A copy of a row is still that row. */
const identityOf = (part: unknown): unknown => rowIdOf(part, 'id') ?? part;

/** An edit of immutable data keeps some of its parts, and a logout or a load keeps none. */
function sharesNothing(old: unknown, next: unknown): boolean {
  if (old === next || !isObject(old)) return false;
  const parts = Object.values(old);
  const kept = new Set(Object.values(next ?? {}).map(identityOf));
  return !(parts.some(isObject) ? parts.filter(isObject) : parts).some((part) =>
    kept.has(identityOf(part)),
  );
}

/** Whether the object that a write has made, or else the one that it wrote in, was replaced whole. */
function isReplaced({ keys }: Write, { before, after }: Change<unknown>): boolean {
  const path = isObject(getByKeys(keys, before)) ? keys : keys.slice(0, -1);
  return sharesNothing(getByKeys(path, before), getByKeys(path, after));
}

/** For a change that cannot be rehearsed, such as one that is made around `lensReducer`. */
export const replacedIn = (writes: readonly Write[], change: Change<unknown>): readonly Write[] =>
  writes.filter((write) => change.after === undefined || isReplaced(write, change));

/** At its own place, a list or an object that has parts may have been made from the one that was showing. */
function isOverwrittenBySet(write: Write, set: Fields, change: Change<unknown>): boolean {
  if (operationOf(set) !== 'set') return false;
  // A refetch keeps the result, with what was written into it.
  if (hasOwn(set.value, 'previous')) return false;
  const [place, written] = [placeIdOfAction(set), write.lens.placeId];
  if (place !== written) return written.startsWith(place) && isReplaced(write, change);
  return isObject(set.value)
    ? sameData(set.value, []) || sameData(set.value, {})
    : Object.is(valueIn(change.before, write.lens), set.value);
}

export function overwrittenBy(writes: readonly Write[], reduction: Reduction): readonly Write[] {
  const { action } = reduction;
  // The actions of redux-persist have effects.
  if (String(action.type).startsWith('persist/')) return replacedIn(writes, reduction);
  if (!operationOf(action)) return overwrittenInRehearsal(writes, reduction);
  const sets = Array.isArray(action.writes) ? (action.writes as Fields[]) : [action];
  return writes.filter((write) => sets.some((set) => isOverwrittenBySet(write, set, reduction)));
}
