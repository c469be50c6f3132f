import { TOTAL } from '../../model/kinds.js';
import { NONE } from '../../model/markers.js';
import type { PathNode } from '../paths/path-node.js';
import type { ContainerType } from './containers.js';

/** One key of one container, and what it held when it was located. The slots of a path are linked. */
export interface Slot {
  /** The slot that holds the container. The root's has none. */
  readonly outer: Slot | undefined;
  /** The next slot of the path, which is inside the value. */
  inner: Slot | undefined;
  /** The node whose step went to the key. */
  readonly node: PathNode;
  readonly type: ContainerType;
  readonly container: object;
  readonly key: unknown;
  /** `NONE` if the container lacks the key. */
  readonly value: unknown;
  /** How many steps of the path are done here. Tests that the value has passed count too. */
  stepsDone: number;
  /** What takes the place of the container, if a write has had to copy it. */
  copy: object | undefined;
}

export function createSlot(
  outer: Slot | undefined,
  node: PathNode,
  type: ContainerType,
  container: object,
  key: unknown,
  value: unknown,
): Slot {
  const stepsDone = node.depth;
  return { outer, inner: undefined, node, type, container, key, value, stepsDone, copy: undefined };
}

/** What the step of a slot focuses on. Where the key is missing, a lens has `undefined` and a prism `NONE`. */
export const focusIn = ({ node, value }: Slot): unknown =>
  value === NONE && ((node.step?.kind ?? 0) & TOTAL) !== 0 ? undefined : value;

/** The keys from the root to a slot. */
export function keysTo(last: Slot): unknown[] {
  const keys: unknown[] = [];
  for (let slot = last; slot.outer; slot = slot.outer) keys.push(slot.key);
  return keys.reverse();
}

export function rootSlotOf(last: Slot): Slot {
  let slot = last;
  while (slot.outer) slot = slot.outer;
  return slot;
}
