// When a list is replaced whole: which of its old rows each new row is.
import { sameData } from '@optics/core/keys';
import { cached, isObject } from '@optics/internal';
import type { Settings } from '../settings.js';
import type { RowMove } from './move-rows.js';
import { readKey } from './paths.js';

type Rows = readonly unknown[];

/** Whether a row that nothing else identifies is the one that stood in its position. */
export type MayStay = (old: unknown, next: unknown, rowKey: string) => boolean;

/** For each new row, the index that it had. Each pass takes the rows that are still unpaired. */
export function findOrigins(
  before: Rows,
  after: Rows,
  { rowKey = 'id' }: Settings,
  mayStay: MayStay,
): (number | undefined)[] {
  const origins = Array.from<unknown, number | undefined>(after, () => undefined);
  const free = new Set(before.keys());
  const pairEach = (originOf: (index: number) => number | undefined): void => {
    origins.forEach((known, index) => {
      const origin = known ?? originOf(index);
      if (origin !== undefined && free.delete(origin)) origins[index] = origin;
    });
  };
  const pairInPlace = (fits: MayStay): void =>
    pairEach((index) =>
      free.has(index) && fits(before[index], after[index], rowKey) ? index : undefined,
    );
  const pairAnywhere = (identify: (row: unknown) => unknown): void => {
    // Reversed, so that rows with the same identity keep their order.
    const waiting = new Map<unknown, number[]>();
    for (const index of [...free].reverse())
      cached(waiting, identify(before[index]), () => []).push(index);
    waiting.delete(undefined);
    pairEach((index) => waiting.get(identify(after[index]))?.pop());
  };

  pairInPlace(Object.is);
  pairAnywhere((row) => row);
  pairInPlace(sameData);
  pairAnywhere((row) => readKey(row, rowKey) ?? undefined);
  pairInPlace(mayStay);
  return origins;
}

function toMove(count: number, origins: (number | undefined)[]): RowMove | undefined {
  let start = 0;
  while (start < count && origins[start] === start) start++;
  return start < count ? { start, count: count - start, origins: origins.slice(start) } : undefined;
}

/** The move that takes a list from `before` to `after`, if any row leaves its position. */
export const pairBy = (
  before: Rows,
  after: Rows,
  settings: Settings,
  mayStay: MayStay,
): RowMove | undefined => toMove(before.length, findOrigins(before, after, settings, mayStay));

/** Rows keep their positions, and those past the new end go. */
export const pairByPosition = (before: Rows, after: Rows): RowMove | undefined =>
  toMove(before.length, [...after.keys()]);

/** Whether a row may be what a save made of a draft, in which the user may have typed on. */
export const isSavedFrom = (draft: unknown, saved: unknown): boolean =>
  isObject(draft) &&
  Object.entries(draft).every(([key, part]) => {
    const savedPart = readKey(saved, key);
    if (typeof part === 'string') return part.startsWith(savedPart as string);
    return part == null || sameData(part, savedPart);
  });

/** For a write: a row goes where its value or its key went, or else stays put. */
export const always: MayStay = () => true;

/** For a reset: other data in a row's position is another row, and a late write must miss it. */
export const isKeyedAlike: MayStay = (old, next, rowKey) =>
  readKey(next, rowKey) != null && isSameRow(old, next, rowKey);

/** For a merge: rows with no key go by position. */
export const isSameRow: MayStay = (old, next, rowKey) => {
  const oldKey = readKey(old, rowKey);
  const nextKey = readKey(next, rowKey);
  return oldKey == null ? nextKey == null || isSavedFrom(old, next) : sameData(oldKey, nextKey);
};
