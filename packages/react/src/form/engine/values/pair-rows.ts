// When a list is replaced whole: which of its old rows each new row is.
import { sameData } from '@optics/internal';
import { cached } from '../../../cached.js';
import type { Settings } from '../settings.js';
import { readKey } from './paths.js';
import type { RowMove } from './place.js';

type Rows = readonly unknown[];
/** Gives what a row is known by, or nothing if it is not. */
type Identify = (row: unknown) => unknown;

/** For each new row, the index that it had. Each way to identify rows takes those still unpaired. */
function findOrigins(
  before: Rows,
  after: Rows,
  ways: readonly Identify[],
  mayStay: (old: unknown, next: unknown) => boolean,
): (number | undefined)[] {
  const origins = Array.from<unknown, number | undefined>(after, () => undefined);
  const free = new Set(before.keys());
  const pairEach = (originOf: (index: number) => number | undefined): void => {
    origins.forEach((known, index) => {
      const origin = known ?? originOf(index);
      if (origin !== undefined && free.delete(origin)) origins[index] = origin;
    });
  };
  const pairInPlace = (fits: typeof mayStay): void =>
    pairEach((index) => (free.has(index) && fits(before[index], after[index]) ? index : undefined));

  pairInPlace(Object.is);
  for (const identify of ways) {
    // Reversed, so that rows with the same identity keep their order.
    const waiting = new Map<unknown, number[]>();
    for (const index of [...free].reverse())
      cached(waiting, identify(before[index]), () => []).push(index);
    waiting.delete(undefined);
    pairEach((index) => waiting.get(identify(after[index]))?.pop());
  }
  pairInPlace(mayStay);
  return origins;
}

function toMove(count: number, origins: (number | undefined)[]): RowMove | undefined {
  let start = 0;
  while (start < count && origins[start] === start) start++;
  return start < count ? { start, count: count - start, origins: origins.slice(start) } : undefined;
}

const itself: Identify = (row) => row;

const byKey =
  ({ rowKey = 'id' }: Settings): Identify =>
  (row) =>
    readKey(row, rowKey) ?? undefined;

/** Rows keep their positions, and those past the new end go. */
export const pairByPosition = (before: Rows, after: Rows): RowMove | undefined =>
  after.length < before.length
    ? { start: after.length, count: before.length - after.length, origins: [] }
    : undefined;

/** A row goes where its value or its key went, or else stays put. */
export const pairForWrite = (before: Rows, after: Rows, settings: Settings): RowMove | undefined =>
  toMove(
    before.length,
    findOrigins(before, after, [itself, byKey(settings)], () => true),
  );

/** As for a write, but other data in a row's position is another row: a late write must miss it. */
export function pairForReset(before: Rows, after: Rows, settings: Settings): RowMove | undefined {
  const keyOf = byKey(settings);
  const mayStay = (old: unknown, next: unknown): boolean => {
    const [oldKey, nextKey] = [keyOf(old), keyOf(next)];
    if (nextKey === undefined) return sameData(old, next);
    // A new row gets its key from the save.
    return oldKey === undefined || sameData(oldKey, nextKey);
  };
  return toMove(before.length, findOrigins(before, after, [itself, keyOf], mayStay));
}
