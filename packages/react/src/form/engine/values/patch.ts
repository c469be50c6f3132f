// The one routine that changes values. Writes, undo, redo and reset all go through it.
import { setByKeys } from '@optics/core/keys';
import { holdsPlainly, readKey, type Keys } from './paths.js';
import type { Place, RowMove } from './place.js';

/** A new value for a place, and how the rows of the lists there move. */
export interface Patch {
  readonly place: Place;
  readonly value: unknown;
  readonly moves?: ReadonlyMap<Place, RowMove> | undefined;
  /** A list whose rows only come, go or move, so that none needs a look inside. */
  readonly rearranged?: Place | undefined;
}

/** Works out the move for a list that the patch has none for. */
export type PairRows = (
  before: readonly unknown[],
  after: readonly unknown[],
  list: Place,
) => RowMove | undefined;

export interface Applied {
  /** Every place whose value differs, those above the patch included. */
  readonly changed: Place[];
  /** The rows that came, went or moved. */
  readonly moved: Place[];
  readonly inverse: Patch;
}

/**
 * The patch for a write. `spelling` has the keys as the writer spelt them, which says whether a
 * missing parent becomes a list or a record.
 */
export function patchFor(target: Place, value: unknown, spelling: Keys, rowMove?: RowMove): Patch {
  const { lineage } = target;
  const rows = rowMove && { moves: new Map([[target, rowMove]]), rearranged: target };
  if (lineage.every(({ parent, key }) => !parent || holdsPlainly(parent.outline, key)))
    return { ...rows, place: target, value };
  // Core creates, copies or refuses the parents now, so that a later read cannot fail.
  const root = lineage.at(-1) as Place;
  return { ...rows, place: root, value: setByKeys(spelling, value, root.value) };
}

export function applyPatch(patch: Patch, pairRows: PairRows): Applied {
  const changed: Place[] = [];
  const moved: Place[] = [];
  const movesBack = new Map<Place, RowMove>();
  const inverse = { place: patch.place, value: patch.place.value, moves: movesBack };

  function moveRows(list: Place, before: unknown, after: unknown): void {
    let move = patch.moves?.get(list);
    if (!move && list.hasChildren && Array.isArray(before))
      move = pairRows(before, Array.isArray(after) ? after : [], list);
    if (!move) return;
    const outcome = list.moveRows(move);
    movesBack.set(list, outcome.inverse);
    for (const row of outcome.moved) moved.push(row);
  }

  function replace(place: Place, after: unknown): void {
    const before = place.value;
    if (Object.is(before, after)) return;
    place.hold(after);
    changed.push(place);
    moveRows(place, before, after);
    for (const child of place === patch.rearranged ? place.namedChildren : place.children)
      replace(child, readKey(after, child.key));
  }

  replace(patch.place, patch.value);
  if (changed.length > 0) {
    patch.place.handUp();
    changed.push(...patch.place.lineage.slice(1));
  }
  return { changed, moved, inverse };
}
