// A write has two halves. `prepare` runs everything that can throw or that belongs to the user, and
// changes nothing. `commit` then changes one key of one container, so no write is ever half done.
import { NONE, REMOVE } from '../../model/markers.js';
import type { Change } from '../../model/step.js';
import type { PathNode } from '../paths/path-node.js';
import { ARRAY } from './containers.js';
import { draftOf, own, ownershipOf, release, type Draft, type Ownership } from './draft.js';
import { requireAbility, updateBelow, type WriteOperation } from './engine-write.js';
import { locate } from './locate.js';
import type { SlotChange } from './slot-change.js';
import { focusIn, type Slot } from './slot.js';

export interface PreparedWrite extends SlotChange {
  /** The innermost slot whose container is owned. Those inside it have copies, with the write in them. */
  readonly target: Slot;
  /** The ownership of the target's container. */
  readonly ownership: Ownership;
}

function put({ type, key }: Slot, container: unknown, value: unknown): void {
  if (value === REMOVE) type.delete(container, key);
  else type.set(container, key, value);
}

/** The value that a slot is to get, or `REMOVE`, or `NONE` if it stays as it is. */
function newValue(slot: Slot, node: PathNode, operation: WriteOperation, change: Change): unknown {
  const focus = focusIn(slot);
  if (focus === NONE) return NONE;
  const changed =
    slot.stepsDone === node.depth ? change(focus) : updateBelow(slot, node, operation, change);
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
  const slot = locate(draft, node);
  release(draft, slot);
  const value = newValue(slot, node, operation, change);
  if (value === NONE) return undefined;

  // Copying runs getters, which may read the store. So what is owned is asked anew after each copy.
  for (let target = slot; ; target = target.outer as Slot) {
    const ownership = ownershipOf(draft, target);
    if (ownership) return { slot, value, target, ownership };
    target.copy = target.type.copy(target.container) as object;
    put(target, target.copy, target.inner?.copy ?? value);
  }
}

/** Nothing may have written to the draft, or read from it, since the write was prepared. */
export function commit(draft: Draft, write: PreparedWrite): void {
  const { target } = write;
  put(target, target.container, target.inner?.copy ?? write.value);
  let { ownership } = write;
  for (let slot = target.inner; slot?.copy; slot = slot.inner)
    ownership = own(ownership, slot.copy);
  for (let slot: Slot | undefined = write.slot; slot; slot = slot.outer) {
    if (slot.type === ARRAY) draft.rows.follow(write, slot);
  }
}

/** A copy of some state with a new value at a path. */
export function withValue(node: PathNode, value: unknown, state: unknown): unknown {
  const draft = draftOf(state);
  const write = prepare(draft, node, 'set', () => value);
  if (write) commit(draft, write);
  return draft.root;
}
