// When a list is replaced whole: how the places of its rows move. Core says which row is which.
import { pairRows, rowIdOf, rowKeyAt, sameData } from '@optics/core/keys';
import { isObject } from '@optics/internal';
import type { Settings } from '../settings.js';
import type { RowMove } from './move-rows.js';
import type { PairRows } from './patch.js';
import { readKey } from './paths.js';

/** Whether a row that core has not paired keeps its place, and so its elements and its errors. */
type MayStay = (old: unknown, next: unknown, key: string) => boolean;

function toMove(count: number, origins: (number | undefined)[]): RowMove | undefined {
  let start = 0;
  while (start < count && origins[start] === start) start++;
  return start < count ? { start, count: count - start, origins: origins.slice(start) } : undefined;
}

const pairing =
  ({ rowKey }: Settings, followsEdits: boolean, mayStay: MayStay): PairRows =>
  (before, after, list) => {
    const key = rowKeyAt(rowKey, list.trail);
    const origins = pairRows(before, after, { key, followsEdits });
    const taken = new Set(origins);
    const stays = (index: number): boolean =>
      index < before.length && !taken.has(index) && mayStay(before[index], after[index], key);
    return toMove(
      before.length,
      origins.map((origin, index) => origin ?? (stays(index) ? index : undefined)),
    );
  };

/** The user may have typed on since the save. A wrong guess here moves no data, only the focus. */
const hasGainedId: MayStay = (old, next, key) =>
  isObject(old) &&
  rowIdOf(old, key) === undefined &&
  rowIdOf(next, key) !== undefined &&
  Object.entries(old).every(([name, part]) => {
    const savedPart = readKey(next, name);
    if (typeof part === 'string') return part.startsWith(savedPart as string);
    return part == null || sameData(part, savedPart);
  });

/** A row that is written over stays put, even with another id. */
export const pairForWrite = (settings: Settings): PairRows => pairing(settings, true, () => true);

export const pairForMerge = (settings: Settings): PairRows => pairing(settings, true, hasGainedId);

/** Other data in a row's position is another row, and a late write must miss it. */
export const pairForReset = (settings: Settings): PairRows => pairing(settings, false, hasGainedId);

/** Rows keep their positions, and those past the new end go. */
export const pairByPosition: PairRows = (before, after) => toMove(before.length, [...after.keys()]);
