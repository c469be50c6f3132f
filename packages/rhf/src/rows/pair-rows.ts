import { sameData } from '@optics/internal';
import type { Path } from '../engine/shape.js';
import { EqualRows } from './equal-rows.js';
import { sourceOf } from './origins.js';

/**
 * For each row that is written to the reshaped list at `path`, the stored row whose hidden fields it
 * keeps, if any. `views` are the stored rows as the component sees them.
 */
export function pairRows(
  given: readonly unknown[],
  stored: readonly unknown[],
  views: readonly unknown[],
  path: Path,
): unknown[] {
  const sources = given.map((row) => sourceOf(row, path));
  const free = new Set(stored.keys());
  const pairs = new Map<number, unknown>();

  const unpaired = (): number[] => [...given.keys()].filter((to) => !pairs.has(to));
  const wasRead = (to: number): boolean => sources[to] !== undefined;
  function pair(to: number, from: number | undefined): void {
    if (from !== undefined && free.delete(from)) pairs.set(to, stored[from]);
  }
  /** Of several equal rows, one at the same index comes first. */
  function pairEqual(open: number[], wanted: readonly unknown[], among: readonly unknown[]): void {
    for (const to of open) if (free.has(to) && sameData(among[to], wanted[to])) pair(to, to);
    const moved = open.filter((to) => !pairs.has(to));
    if (moved.length === 0) return;
    const equalRows = new EqualRows(among, free);
    for (const to of moved) pair(to, equalRows.take(wanted[to]));
  }

  const indexes = new Map(stored.map((row, index) => [row, index]));
  for (const to of unpaired().filter(wasRead)) pair(to, indexes.get(sources[to]));
  // React Hook Form hands out copies, and copies what it is given.
  pairEqual(unpaired().filter(wasRead), sources, stored);
  pairEqual(
    unpaired().filter((to) => wasRead(to) || given.length !== stored.length),
    given,
    views,
  );
  // In a shorter list a position proves nothing, and a guess would give a row another's id.
  if (given.length >= stored.length) for (const to of unpaired()) if (!wasRead(to)) pair(to, to);

  return sources.map((source, to) => pairs.get(to) ?? source);
}
