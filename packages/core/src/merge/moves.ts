// Finds the rows that have left one list for another of the same name.
import type { Place } from './place.js';
import { RowTable, walkRows, type Nested, type Row } from './row-walk.js';
import type { Side, Sides } from './types.js';

export interface Move {
  readonly rows: Sides<Row | undefined>;
  readonly isMovedByThem: boolean;
  /** The side whose list it ends up in. */
  home: Side;
}

/** The rows of `value` that are not in the same list of `other`. */
function arrivalsIn(value: unknown, other: unknown, top: Place): RowTable<Row> {
  const arrivals = new RowTable<Row>();
  walkRows(value, other, top, (row, old) => {
    if (old === undefined) arrivals.set(row.list, row.id, row);
    return old;
  });
  return arrivals;
}

/** It looks only at what has changed, so that most merges need not read every row. */
function mayHaveMoves({ base, mine, theirs }: Sides, top: Place): boolean {
  const [myArrivals, theirArrivals] = [arrivalsIn(mine, base, top), arrivalsIn(theirs, base, top)];
  const overlap = (arrivals: RowTable<Row>, others: () => RowTable<Row>): boolean => {
    const rows = arrivals.values();
    const table = rows.length > 0 ? others() : undefined;
    return rows.some(({ list, id }) => table?.get(list, id));
  };
  return (
    overlap(myArrivals, () => arrivalsIn(base, mine, top)) ||
    overlap(theirArrivals, () => arrivalsIn(base, theirs, top)) ||
    overlap(myArrivals, () => theirArrivals)
  );
}

export function findMoves(sides: Sides, top: Place): RowTable<Move> {
  const moves = new RowTable<Move>();
  if (!mayHaveMoves(sides, top)) return moves;

  const repeated = new RowTable<true>();
  const namesWithRepeats = new Set<unknown>();
  function rowsOf(value: unknown): RowTable<Row> {
    const rows = new RowTable<Row>();
    walkRows(value, undefined, top, (row) => {
      if (rows.get(row.list, row.id)) {
        repeated.set(row.list, row.id, true);
        namesWithRepeats.add(row.list.name);
      }
      rows.set(row.list, row.id, row);
    });
    return rows;
  }
  const [base, mine, theirs] = [rowsOf(sides.base), rowsOf(sides.mine), rowsOf(sides.theirs)];

  // A row that has moved is compared with its old self, so the rows inside it have not moved too.
  function movedIn(value: unknown): RowTable<Row> {
    const moved = new RowTable<Row>();
    walkRows(value, sides.base, top, (row, old) => {
      if (old !== undefined || repeated.get(row.list, row.id)) return old;
      moved.set(row.list, row.id, row);
      return base.get(row.list, row.id)?.value;
    });
    return moved;
  }
  const [myMoves, theirMoves] = [movedIn(sides.mine), movedIn(sides.theirs)];

  for (const { list, id } of [...myMoves.values(), ...theirMoves.values()]) {
    const rows = {
      base: base.get(list, id),
      mine: mine.get(list, id),
      theirs: theirs.get(list, id),
    };
    // Where each list counts its own rows, two new ones with one id are not the same row.
    const isAddedByBoth = rows.mine && rows.theirs && !namesWithRepeats.has(list.name);
    if (!rows.base && !isAddedByBoth) continue;
    const home = myMoves.get(list, id) ? 'mine' : 'theirs';
    moves.set(list, id, { rows, home, isMovedByThem: Boolean(theirMoves.get(list, id)) });
  }
  return moves;
}

/** The containers around some rows, up to any that `isBoundary`. */
export function containersOf(
  rows: readonly (Row | undefined)[],
  isBoundary?: (value: unknown) => boolean,
): Set<unknown> {
  const containers = new Set<unknown>();
  for (const row of rows) {
    let above: Nested | undefined = row?.parent;
    for (; above && !containers.has(above.value); above = above.parent) {
      containers.add(above.value);
      if (isBoundary?.(above.value)) break;
    }
  }
  return containers;
}
