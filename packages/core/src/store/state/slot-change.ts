// What a write did. A container that was changed in place has no old version to compare with, so the
// row index and the subscribers learn of the change from this.
import { NONE, orUndefined, REMOVE } from '../../model/markers.js';
import { asMapKey, idOf } from '../paths/row-search.js';
import { ARRAY, MAP } from './containers.js';
import type { Slot } from './slot.js';

export interface SlotChange {
  /** The last slot of the path. */
  readonly slot: Slot;
  /** What it got, or `REMOVE`. */
  readonly value: unknown;
}

/** What the last slot holds now, or `NONE`. */
export const valueAfter = ({ value }: SlotChange): unknown => (value === REMOVE ? NONE : value);

/** Whether the container of one of the slots gained or lost a key. */
export const isResized = (change: SlotChange, slot: Slot): boolean =>
  slot === change.slot && (change.value === REMOVE || slot.value === NONE);

/** A Map's `size` changes with its entries, and an array's length and elements with a removal. */
const changesOnlyItsKey = (change: SlotChange, slot: Slot): boolean =>
  slot.type !== MAP && !(slot.type === ARRAY && isResized(change, slot));

/** `0` and `'0'` are one property. */
const isSameProperty = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a !== typeof b && String(a) === String(b));

/** Whether the write went into the row in a slot, and there left the id alone. */
export const isBesideId = (change: SlotChange, { inner }: Slot, property: PropertyKey): boolean =>
  inner !== undefined &&
  changesOnlyItsKey(change, inner) &&
  !isSameProperty(inner.key, property) &&
  // A copy lacks an id that was not enumerable.
  (inner.copy === undefined || property in inner.copy);

/**
 * The id of the row in a slot, before and after the write. Each is `NONE` where no search can find the
 * row. It gives `undefined` if they cannot be told.
 */
export function idsOfRow(
  change: SlotChange,
  row: Slot,
  property: PropertyKey,
): readonly [before: unknown, after: unknown] | undefined {
  const cell = row.inner;
  try {
    if (!cell) return [idOf(row.value, property), idOf(valueAfter(change), property)];
    if (!changesOnlyItsKey(change, cell)) return undefined;
    if (!isSameProperty(cell.key, property)) {
      const id = idOf(row.value, property);
      return [id, cell.copy ? idOf(cell.copy, property) : id];
    }
    // A write inside an id makes a copy of it, which nobody can be looking for yet.
    const after = cell.inner ? NONE : asMapKey(orUndefined(valueAfter(change)));
    return [asMapKey(orUndefined(cell.value)), after];
  } catch {
    // A getter has thrown. Whoever looks for a row next meets that error.
    return undefined;
  }
}

/** Whether each id is where it was, in the array of a slot. */
export function keepsPositions(change: SlotChange, row: Slot, property: PropertyKey): boolean {
  if (isBesideId(change, row, property)) return true;
  const ids = isResized(change, row) ? undefined : idsOfRow(change, row, property);
  return ids !== undefined && Object.is(ids[0], ids[1]);
}
