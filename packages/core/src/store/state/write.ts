// A write has two halves. `prepare` runs everything that can throw or that belongs to the user, and
// changes nothing. `commit` then changes one key of one container, so no write is ever half done.
import { NONE, REMOVE } from '../../model/markers.js';
import type { Change } from '../../model/step.js';
import type { PathNode } from '../paths/path-node.js';
import { ARRAY } from './containers.js';
import { draftOf, innermostOwnership, own, release, type Draft, type Ownership } from './draft.js';
import { requireAbility, updateBelow, type WriteOperation } from './engine-write.js';
import { focusIn, lastOf, locate, type Slot } from './locate.js';
import { keepsPositions, type SlotChange } from './slot-change.js';

export interface PreparedWrite extends SlotChange {
  /** That of the innermost owned container, which is the one to change. */
  readonly ownership: Ownership;
  /** The copies of the containers inside that one, innermost first. They have the write already. */
  readonly copies: readonly object[];
}

function put({ type, key }: Slot, container: unknown, value: unknown): void {
  if (value === REMOVE) type.delete(container, key);
  else type.set(container, key, value);
}

/** The value that the last slot is to get, or `REMOVE`, or `NONE` if it stays as it is. */
function newValue(
  slots: readonly Slot[],
  node: PathNode,
  operation: WriteOperation,
  change: Change,
): unknown {
  const slot = lastOf(slots);
  const focus = focusIn(slot);
  if (focus === NONE) return NONE;
  const changed =
    slot.stepsDone === node.depth ? change(focus) : updateBelow(slots, node, operation, change);
  const value = changed === undefined && slot.node.step?.name === 'entry' ? REMOVE : changed;
  const staysAsItIs = value === REMOVE ? slot.value === NONE : Object.is(value, slot.value);
  return staysAsItIs ? NONE : value;
}

/** Gives `undefined` for a write that changes nothing. */
export function prepare(
  draft: Draft,
  node: PathNode,
  operation: WriteOperation,
  change: Change,
): PreparedWrite | undefined {
  requireAbility(node, operation);
  const slots = locate(draft, node);
  release(draft, slots);
  const value = newValue(slots, node, operation, change);
  if (value === NONE) return undefined;

  const copies: object[] = [];
  let ownership = innermostOwnership(draft, slots);
  for (let index = slots.length - 1; index > ownership.depth; index--) {
    const slot = slots[index] as Slot;
    const copy = slot.type.copy(slot.container) as object;
    put(slot, copy, copies.length > 0 ? copies[copies.length - 1] : value);
    copies.push(copy);
    // Copying runs getters. One that has read the store has released what was to be changed in place.
    if (index === ownership.depth + 1) ownership = innermostOwnership(draft, slots);
  }
  return { slots, value, ownership, copies };
}

/** Nothing may have written to the draft, or read from it, since the write was prepared. */
export function commit(draft: Draft, write: PreparedWrite): void {
  const { slots, value, copies } = write;
  const target = slots[write.ownership.depth] as Slot;
  put(target, target.container, copies.length > 0 ? copies[copies.length - 1] : value);
  copies.reduceRight(own, write.ownership);

  for (let index = 1; index < slots.length; index++) {
    const { type, container } = slots[index] as Slot;
    if (type !== ARRAY) continue;
    const after = copies[slots.length - 1 - index] ?? container;
    draft.rows.follow(container, after, (property) => keepsPositions(write, index, property));
  }
}

/** A copy of some state with a new value at a path. */
export function withValue(node: PathNode, value: unknown, state: unknown): unknown {
  const draft = draftOf(state);
  const write = prepare(draft, node, 'set', () => value);
  if (write) commit(draft, write);
  return draft.root;
}
