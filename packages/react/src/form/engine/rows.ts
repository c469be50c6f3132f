import type { Place } from './place.js';

/** For each new row, the index that it had before; or `undefined` if it is new. */
export type Origins = readonly (number | undefined)[];

/** For a list that was replaced whole: a row goes where its value went, or else stays put. */
export function guessOrigins(before: readonly unknown[], after: readonly unknown[]): Origins {
  const stayed = (index: number): boolean =>
    index < before.length && index < after.length && Object.is(before[index], after[index]);
  const left = new Map<unknown, number[]>();
  for (let index = before.length - 1; index >= 0; index--) {
    if (!stayed(index))
      left
        .set(before[index], left.get(before[index]) ?? [])
        .get(before[index])
        ?.push(index);
  }
  const moved = Array.from(after, (row, index) => (stayed(index) ? index : left.get(row)?.pop()));
  const taken = new Set(moved);
  return moved.map(
    (origin, index) => origin ?? (index < before.length && !taken.has(index) ? index : undefined),
  );
}

/** Moves the places of a list's rows. Gives those that moved or left, with all below them. */
export function moveRows(list: Place, length: number, origins: Origins): Place[] {
  // All rows get a place now, so that undo finds each where it was.
  for (let index = 0; index < length; index++) list.at([index]);
  const before = list.children;
  const after = new Map<unknown, Place>();
  origins.forEach(
    (origin, index) => origin === undefined || after.set(index, before.get(origin) as Place),
  );
  before.forEach((child, key) => typeof key === 'number' || after.set(key, child));
  list.arrange(after);
  return [...before].flatMap(([key, row]) => (after.get(key) === row ? [] : row.subtree));
}
