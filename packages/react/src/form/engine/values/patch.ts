// The one routine that changes values. Writes, undo, redo and reset all go through it.
import { setByKeys } from '@optics/core/keys';
import { handDownAncestor } from './ancestry.js';
import { moveRows, type RowMove } from './move-rows.js';
import { holdsPlainly, readKey, type Keys } from './paths.js';
import type { Place, PlaceNode } from './place.js';

/** A new value for a place, and how the rows of the lists there move. */
export interface Patch {
  readonly place: Place;
  readonly newValue: unknown;
  readonly moves?: ReadonlyMap<Place, RowMove> | undefined;
  /** A list whose rows only come, go or move, so that none needs a look inside. */
  readonly rearranged?: Place | undefined;
}

/** The patch that undoes another. */
export interface Inverse extends Patch {
  /** Where its place stood at the time. */
  readonly keys: Keys;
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
  readonly moved: Set<Place>;
  readonly inverse: Inverse;
}

/**
 * The patch for a write. `spelling` has the keys as the writer spelt them, which says whether a
 * missing parent becomes a list or a record.
 */
export function patchFor(target: Place, value: unknown, spelling: Keys, rowMove?: RowMove): Patch {
  const rows = rowMove && { moves: new Map([[target, rowMove]]), rearranged: target };
  if (target.lineage.every(({ parent, ownKey }) => !parent || holdsPlainly(parent.outline, ownKey)))
    return { ...rows, place: target, newValue: value };
  // Core creates, copies or refuses the parents now, so that a later read cannot fail.
  const root = target.lineage.at(-1) as Place;
  return { ...rows, place: root, newValue: setByKeys(spelling, value, root.fullValue) };
}

export function applyPatch(patch: Patch, pairRows: PairRows): Applied {
  const changed: Place[] = [];
  const moved = new Set<Place>();
  const movesBack = new Map<Place, RowMove>();
  const { trail: keys, fullValue } = patch.place;
  const inverse: Inverse = { place: patch.place, keys, newValue: fullValue, moves: movesBack };

  function replace(place: PlaceNode, after: unknown): void {
    const before = place.fullValue;
    if (Object.is(before, after)) return;
    handDownAncestor(before, after);
    place.outline = after;
    changed.push(place);

    let move = patch.moves?.get(place);
    if (!move && place.indexed && Array.isArray(before))
      move = pairRows(before, Array.isArray(after) ? after : [], place);
    if (move) movesBack.set(place, moveRows(place, move, moved));
    const children = place === patch.rearranged ? place.named?.values() : place.childPlaces;
    for (const child of children ?? []) replace(child, readKey(after, child.ownKey));
  }

  replace(patch.place, patch.newValue);
  // The parents take in the new value when they are next read.
  for (const child of changed.length > 0 ? patch.place.lineage : []) {
    if (!child.parent) break;
    (child.parent.edited ??= new Set()).add(child);
    changed.push(child.parent);
  }
  return { changed, moved, inverse };
}
