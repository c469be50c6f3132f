// What a write did. A container that was changed in place has no old version to compare with, so the
// row index and the subscribers learn of the change from this.
import { NONE, orUndefined, REMOVE } from '../../model/markers.js';
import { asMapKey, idOf } from '../paths/row-search.js';
import { ARRAY, MAP } from './containers.js';
import { lastOf, type Slot } from './locate.js';

export interface SlotChange {
  /** From the root to the slot that was written. */
  readonly slots: readonly Slot[];
  /** What the last slot got, or `REMOVE`. */
  readonly value: unknown;
}

/** What the last slot holds now, or `NONE`. */
export const valueAfter = ({ value }: SlotChange): unknown => (value === REMOVE ? NONE : value);

/** Whether the container of the slot at `index` gained or lost a key. */
export const isResized = ({ slots, value }: SlotChange, index: number): boolean =>
  index === slots.length - 1 && (value === REMOVE || lastOf(slots).value === NONE);

/** `0` and `'0'` are one property. */
const isSameProperty = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a !== typeof b && String(a) === String(b));

/** Whether the write went into the row in the slot at `index`, and to a key that is not its id. */
function passesById(change: SlotChange, index: number, property: PropertyKey): boolean {
  const cell = change.slots[index + 1];
  return cell !== undefined && hasOwnId(change, index) && !isSameProperty(cell.key, property);
}

/** A Map's `size` changes with its entries, and an array's length and elements with a removal. */
function hasOwnId(change: SlotChange, index: number): boolean {
  const type = change.slots[index + 1]?.type;
  return type !== MAP && !(type === ARRAY && isResized(change, index + 1));
}

/**
 * The id of the row in the slot at `index`, before and after the write. Each is `NONE` where no search
 * can find the row. It gives `undefined` if they cannot be told.
 */
export function idsOfRow(
  change: SlotChange,
  index: number,
  property: PropertyKey,
): readonly [before: unknown, after: unknown] | undefined {
  const { slots } = change;
  const row = (slots[index] as Slot).value;
  const cell = slots[index + 1];
  try {
    if (!cell) return [idOf(row, property), idOf(valueAfter(change), property)];
    if (!hasOwnId(change, index)) return undefined;
    if (!isSameProperty(cell.key, property)) {
      const id = idOf(row, property);
      return [id, id];
    }
    // A write inside an id makes a copy of it, which nobody can be looking for yet.
    const after = cell === lastOf(slots) ? asMapKey(orUndefined(valueAfter(change))) : NONE;
    return [asMapKey(orUndefined(cell.value)), after];
  } catch {
    // A getter has thrown. Whoever looks for a row next meets that error.
    return undefined;
  }
}

/** Whether each id is where it was, in the array that has the slot at `index`. */
export function keepsPositions(change: SlotChange, index: number, property: PropertyKey): boolean {
  if (passesById(change, index, property)) return true;
  const ids = isResized(change, index) ? undefined : idsOfRow(change, index, property);
  return ids !== undefined && Object.is(ids[0], ids[1]);
}
