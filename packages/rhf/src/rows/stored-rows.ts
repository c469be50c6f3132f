import { pairRows } from '@optics/core/keys';
import type { Path } from '../engine/shape.js';
import { sourceOf } from './origins.js';

type Rows = readonly unknown[];

/** A view may hide the id, or show another field under that name, so only equal data counts. */
export const BY_DATA = { key: null, followsEdits: false };

/**
 * For each row that is written to the reshaped list at `path`, the stored row whose hidden fields it
 * keeps, if any. `views` are the stored rows as the component sees them.
 */
export function storedRowsFor(given: Rows, stored: Rows, views: Rows, path: Path): unknown[] {
  const sources = given.map((row) => sourceOf(row, path));
  const wasRead = (to: number): boolean => sources[to] !== undefined;
  const free = new Set(stored.keys());
  const pairs = new Map<number, unknown>();

  function pair(to: number, from: number | undefined): void {
    if (from !== undefined && !pairs.has(to) && free.delete(from)) pairs.set(to, stored[from]);
  }
  function pairEqual(among: Rows, wanted: Rows, isOpen: (to: number) => boolean): void {
    // A symbol holds the position of a row that takes no part.
    const before = among.map((row, from) => (free.has(from) ? row : Symbol()));
    const after = wanted.map((row, to) => (!pairs.has(to) && isOpen(to) ? row : Symbol()));
    pairRows(before, after, BY_DATA).forEach((from, to) => pair(to, from));
  }

  // React Hook Form hands out copies, and copies what it is given.
  pairEqual(stored, sources, wasRead);
  pairEqual(views, given, (to) => wasRead(to) || given.length !== stored.length);
  // In a shorter list a position proves nothing, and a guess would give a row another's id.
  if (given.length >= stored.length) for (const to of given.keys()) if (!wasRead(to)) pair(to, to);

  return sources.map((source, to) => pairs.get(to) ?? source);
}
