// Finds the subscribers of a write by following its slots, with no comparison of lists.
import { REMOVE } from '../../model/markers.js';
import { ARRAY, MAP } from '../state/containers.js';
import {
  idsOfRow,
  isBesideId,
  isResized,
  valueAfter,
  type SlotChange,
} from '../state/slot-change.js';
import { rootSlotOf, type Slot } from '../state/slot.js';
import { findChanged, type Finder } from './find-changed.js';
import { otherSpelling } from './keys.js';
import { visitAll, visitOwn, type SubscriberTree } from './subscriber-tree.js';

type Nodes = ReadonlyMap<unknown, SubscriberTree>;

/** Among those who find the rows of a slot's container by `property`. */
function findByIds(
  byId: SubscriberTree,
  property: PropertyKey,
  row: Slot,
  change: SlotChange,
  finder: Finder,
): void {
  const { search } = row.node;
  if (search?.property === property && isBesideId(change, row, property)) {
    findInSlot(byId.children?.get(search.id), row, change, finder);
    return;
  }
  const ids = idsOfRow(change, row, property);
  if (!ids) visitAll(byId, finder.visit);
  else if (Object.is(ids[0], ids[1])) findInSlot(byId.children?.get(ids[0]), row, change, finder);
  // Another row with either id may now be the first, so nothing is known of what is below.
  else for (const id of ids) visitAll(byId.children?.get(id), finder.visit);
}

/** Among those who go into a slot's container by a key. */
function findByKeys(byKey: Nodes, slot: Slot, change: SlotChange, finder: Finder): void {
  const { type, key } = slot;
  const hasResized = isResized(change, slot);
  if (hasResized && type === ARRAY && change.value === REMOVE) {
    // The elements after the one that was removed have moved up.
    for (const [other, node] of byKey) {
      if (typeof other !== 'number' || other >= (key as number)) visitAll(node, finder.visit);
    }
    return;
  }
  findInSlot(byKey.get(key), slot, change, finder);
  const alias = type === MAP ? undefined : otherSpelling(key);
  if (alias !== undefined) findInSlot(byKey.get(alias), slot, change, finder);
  if (hasResized && type === ARRAY) visitAll(byKey.get('length'), finder.visit);
  if (hasResized && type === MAP) visitAll(byKey.get('size'), finder.visit);
}

/** `node` has the subscribers of the value in `slot`. */
function findInSlot(
  node: SubscriberTree | undefined,
  slot: Slot,
  change: SlotChange,
  finder: Finder,
): void {
  if (!node) return;
  const { inner } = slot;
  if (!inner) {
    findChanged(node, slot.value, valueAfter(change), finder);
    return;
  }
  visitOwn(node, finder.visit);
  if (node.searches) {
    for (const [property, byId] of node.searches) findByIds(byId, property, inner, change, finder);
  }
  if (node.children) findByKeys(node.children, inner, change, finder);
}

export function findWritten(tree: SubscriberTree, change: SlotChange, finder: Finder): void {
  findInSlot(tree, rootSlotOf(change.slot), change, finder);
}
