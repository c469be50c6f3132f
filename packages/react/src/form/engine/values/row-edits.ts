import type { Place, PlaceNode } from './place.js';

/** Where a row comes from: its index until now, a row that was once removed, or nowhere. */
type Origin = number | PlaceNode | undefined;

/** Replaces the `count` rows from `start` on with one row for each origin. */
export interface RowMove {
  readonly start: number;
  readonly count: number;
  readonly origins: readonly Origin[];
}

/** Adds the rows that came, went or moved to `moved`, and gives the move that undoes this one. */
export function moveRows(
  list: PlaceNode,
  { start, count, origins }: RowMove,
  moved: Set<Place>,
): RowMove {
  const rows = (list.indexed ??= new Map<unknown, PlaceNode>());
  const span = { length: Math.max(count, origins.length) };
  const before = Array.from(span, (_, offset) => rows.get(start + offset));
  const waysBack: Origin[] = before.slice(0, count);

  before.forEach((row, offset) => {
    if (!row || origins[offset] === start + offset) return;
    rows.delete(start + offset);
    row.isRemoved = true;
    moved.add(row);
  });
  origins.forEach((origin, offset) => {
    if (typeof origin === 'number') waysBack[origin - start] = start + offset;
    const row = typeof origin === 'number' ? before[origin - start] : origin;
    if (!row?.isRemoved) return;
    rows.set(start + offset, row);
    row.isRemoved = false;
    row.ownKey = start + offset;
    moved.add(row);
  });
  list.rowMoves++;
  return { start, count: origins.length, origins: waysBack };
}
