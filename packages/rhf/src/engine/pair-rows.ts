import { differences } from './differences.js';

/** For a row that was read through a shape, the stored row that it shows. */
export const origins = new WeakMap<object, unknown>();

/**
 * For each row that is written to a reshaped list, the index of the stored row whose hidden fields
 * it keeps, or -1 for a new row. `shown` gives a stored row as the component sees it.
 */
export function pairRows(
  given: readonly unknown[],
  stored: readonly unknown[],
  shown: (index: number) => unknown,
): number[] {
  const indexes = new Map(stored.map((row, index) => [row, index]));
  const pairs = given.map((row) =>
    origins.has(row as object) ? (indexes.get(origins.get(row as object)) ?? -1) : -1,
  );
  const free = new Set(stored.keys());
  for (const index of pairs) free.delete(index);

  const pairBy = (choose: (row: unknown, index: number) => number | undefined): void =>
    given.forEach((row, index) => {
      const chosen = pairs[index] === -1 ? choose(row, index) : undefined;
      if (chosen !== undefined && free.delete(chosen)) pairs[index] = chosen;
    });
  if (given.length !== stored.length) {
    const views = stored.map((_, index) => shown(index));
    pairBy((row) => [...free].find((index) => differences(views[index], row, []).length === 0));
  }
  // In a shorter list a position proves nothing, and a guess would give a row another's id.
  if (given.length >= stored.length) pairBy((_, index) => index);
  return pairs;
}
