// Finds the subscribers of a write by following its slots, with no comparison of lists.
import { REMOVE } from '../../model/markers.js';
import { ARRAY, MAP } from '../state/containers.js';
import { lastOf, type Slot } from '../state/locate.js';
import { idsOfRow, isResized, valueAfter, type SlotChange } from '../state/slot-change.js';
import { findChanged, type Finder } from './find-changed.js';
import { otherSpelling } from './keys.js';
import { visitAll, visitOwn, type SubscriberTree } from './subscriber-tree.js';

/** For the rows of the container that has the slot at `index`. */
function findByIds(
  byId: SubscriberTree,
  property: PropertyKey,
  change: SlotChange,
  index: number,
  finder: Finder,
): void {
  const ids = idsOfRow(change, index, property);
  if (!ids) visitAll(byId, finder.visit);
  else if (Object.is(ids[0], ids[1]))
    findWritten(byId.children?.get(ids[0]), change, finder, index);
  // Another row with either id may now be the first, so nothing is known of what is below.
  else for (const id of ids) visitAll(byId.children?.get(id), finder.visit);
}

/** For the keys of the container that has the slot at `index`. */
function findByKeys(
  children: ReadonlyMap<unknown, SubscriberTree>,
  change: SlotChange,
  index: number,
  finder: Finder,
): void {
  const { type, key } = change.slots[index] as Slot;
  const hasResized = isResized(change, index);
  if (hasResized && type === ARRAY && change.value === REMOVE) {
    // The elements after the one that was removed have moved up.
    for (const [childKey, child] of children) {
      if (typeof childKey !== 'number' || childKey >= (key as number))
        visitAll(child, finder.visit);
    }
    return;
  }
  findWritten(children.get(key), change, finder, index);
  if (type !== MAP) findWritten(children.get(otherSpelling(key)), change, finder, index);
  if (hasResized && type === ARRAY) visitAll(children.get('length'), finder.visit);
  if (hasResized && type === MAP) visitAll(children.get('size'), finder.visit);
}

/** `node` has the subscribers of the value in the slot at `index`. */
export function findWritten(
  node: SubscriberTree | undefined,
  change: SlotChange,
  finder: Finder,
  index = 0,
): void {
  if (!node) return;
  if (index === change.slots.length - 1) {
    findChanged(node, lastOf(change.slots).value, valueAfter(change), finder);
    return;
  }
  visitOwn(node, finder.visit);
  if (node.searches) {
    for (const [property, byId] of node.searches) {
      findByIds(byId, property, change, index + 1, finder);
    }
  }
  if (node.children) findByKeys(node.children, change, index + 1, finder);
}
