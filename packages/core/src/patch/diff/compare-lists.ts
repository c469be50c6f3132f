import { gapsBetween } from '../../identity/align/align.js';
import type { Gap, List } from '../../identity/align/gap.js';
import { isPlainlyEqual } from '../../identity/plainly-equal.js';
import { isJsonObject } from '../../json/values.js';
import { NONE } from '../../model/markers.js';

/** Notes that the values under a key may differ. A side that has nothing there is `NONE`. */
export type Note = (key: string | number, before: unknown, after: unknown) => void;

/** If more of a list than this differs and has no id to go by, the whole list is worth aligning. */
const MAX_UNMATCHED_SHARE = 0.1;

/** The id of two rows, if they have the same. */
const commonId = (a: unknown, b: unknown): unknown =>
  isJsonObject(a) && isJsonObject(b) && a.id === b.id ? a.id : undefined;

const isInPlace = ({ from, to, oldCount, newCount }: Gap): boolean =>
  from === to && oldCount === newCount;

/** Rows that share an id may have shifted, and would still seem to be in place. */
function hasIdAgainAtEnd(before: List, after: List, shorter: number): boolean {
  const longer = before.length > shorter ? before : after;
  return longer.slice(shorter).some((row) => commonId(row, longer[shorter - 1]) !== undefined);
}

/**
 * The indexes at which two lists may differ, if no element has moved, and any that came or went did so
 * at the end. That is the usual case, and needs no table of the whole list even if nothing is shared.
 */
function editedIndexes(before: List, after: List): number[] | undefined {
  const shorter = Math.min(before.length, after.length);
  // With another length, a difference is most likely where an element came or went.
  const maxUnmatched = before.length === after.length ? shorter * MAX_UNMATCHED_SHARE : 0;
  const edited: number[] = [];
  const unmatched: number[] = [];
  const editedIds = new Set<unknown>();
  for (let index = 0; index < shorter; index++) {
    const old = before[index];
    const fresh = after[index];
    if (old === fresh || isPlainlyEqual(old, fresh)) continue;
    edited.push(index);
    const id = commonId(old, fresh);
    // An id that repeats, such as `null`, does not show that a row has kept its place.
    if (editedIds.has(id)) return undefined;
    if (id !== undefined) editedIds.add(id);
    else if (unmatched.push(index) > maxUnmatched) return undefined;
  }
  if (hasIdAgainAtEnd(before, after, shorter)) return undefined;
  // An element that has moved has left a difference at both its places, so only those need aligning.
  const unmatchedIn = (list: List): List => unmatched.map((index) => list[index]);
  return gapsBetween(unmatchedIn(before), unmatchedIn(after)).every(isInPlace) ? edited : undefined;
}

/** The stretches in which two lists may differ, in order. */
function gapsOf(before: List, after: List): Gap[] {
  const edited = editedIndexes(before, after);
  if (!edited) return gapsBetween(before, after);
  const end = Math.min(before.length, after.length);
  return [
    ...edited.map((index) => ({ from: index, to: index, oldCount: 1, newCount: 1 })),
    { from: end, to: end, oldCount: before.length - end, newCount: after.length - end },
  ];
}

/** Each index counts in the list as the operations before it leave it. */
export function compareLists(before: List, after: List, note: Note): void {
  for (const { from, to, oldCount, newCount } of gapsOf(before, after)) {
    for (let offset = 0; offset < newCount; offset++) {
      const old = offset < oldCount ? before[from + offset] : NONE;
      if (!isPlainlyEqual(old, after[to + offset])) note(to + offset, old, after[to + offset]);
    }
    // From the last, so that a receiver does not shift the same rows again and again.
    for (let offset = oldCount - 1; offset >= newCount; offset--) {
      note(to + offset, before[from + offset], NONE);
    }
  }
}
