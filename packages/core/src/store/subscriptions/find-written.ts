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
type Searches = ReadonlyMap<PropertyKey, SubscriberTree>;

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

function findBySearches(searches: Searches, row: Slot, change: SlotChange, finder: Finder): void {
  for (const [property, byId] of searches) findByIds(byId, property, row, change, finder);
}

/** The elements after one that is removed move up. */
function visitFromIndex(byKey: Nodes, index: number, finder: Finder): void {
  for (const [key, node] of byKey) {
    if (typeof key !== 'number' || key >= index) visitAll(node, finder.visit);
  }
}

/** Among those who go into a slot's container by another key, whose value depends on the slot's. */
function findByOtherKeys(byKey: Nodes, slot: Slot, change: SlotChange, finder: Finder): void {
  const { type, key } = slot;
  const alias = type === MAP ? undefined : otherSpelling(key);
  if (alias !== undefined) findInSlot(byKey.get(alias), slot, change, finder);
  if (!isResized(change, slot)) return;
  if (type === ARRAY) visitAll(byKey.get('length'), finder.visit);
  if (type === MAP) visitAll(byKey.get('size'), finder.visit);
}

/**
 * `node` has the subscribers of the value in `slot`. A path of keys may be thousands long, so each key
 * takes only this one frame of the stack, and loops stay out of it.
 */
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
  const { searches, children } = node;
  if (searches) findBySearches(searches, inner, change, finder);
  if (!children) return;
  if (inner === change.slot && inner.type === ARRAY && change.value === REMOVE) {
    visitFromIndex(children, inner.key as number, finder);
  } else {
    findInSlot(children.get(inner.key), inner, change, finder);
    findByOtherKeys(children, inner, change, finder);
  }
}

export function findWritten(tree: SubscriberTree, change: SlotChange, finder: Finder): void {
  findInSlot(tree, rootSlotOf(change.slot), change, finder);
}
