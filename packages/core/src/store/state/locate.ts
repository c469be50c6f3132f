// Follows a path through plain data as far as it can, without showing that data to anyone.
import { TOTAL } from '../../model/kinds.js';
import { MAX_ARRAY_GAP } from '../../model/limits.js';
import { NONE } from '../../model/markers.js';
import type { PathNode } from '../paths/path-node.js';
import { ARRAY, containerTypeOf, RECORD, type ContainerType } from './containers.js';
import type { Draft } from './draft.js';

/** One key of one container, and what it held when it was located. */
export interface Slot {
  /** The node whose step went to the key. */
  readonly node: PathNode;
  readonly type: ContainerType;
  readonly container: object;
  readonly key: unknown;
  /** `NONE` if the container lacks the key. */
  readonly value: unknown;
  /** How many steps of the path are done here. Tests that the value has passed count too. */
  stepsDone: number;
}

function indexIn(array: unknown[], node: PathNode, draft: Draft): unknown {
  const { key, search } = node;
  if (search) return draft.rows.positionOf(array, search);
  if (typeof key !== 'number' || !Number.isInteger(key)) return NONE;
  const index = key < 0 && node.access === 'entry' ? key + array.length : key;
  return index >= 0 && index <= array.length + MAX_ARRAY_GAP ? index : NONE;
}

/** The key that a step goes to, or `NONE` if it is for the optic engine to say. */
function keyIn(container: object, type: ContainerType, node: PathNode, draft: Draft): unknown {
  if (type === ARRAY) return indexIn(container as unknown[], node, draft);
  if (node.access === 'search') return NONE;
  const isUsable = type === RECORD ? node.isRecordKey : node.access !== 'property';
  return isUsable ? node.key : NONE;
}

/** The slots from the root towards a node. They end early at data or a step that is not plain. */
export function locate(draft: Draft, node: PathNode): Slot[] {
  if (!node.parent) {
    return [{ node, type: RECORD, container: draft, key: 'root', value: draft.root, stepsDone: 0 }];
  }
  const slots = locate(draft, node.parent);
  const above = lastOf(slots);
  const type = above.stepsDone === node.depth - 1 && node.access && containerTypeOf(above.value);
  if (!type) return slots;

  const container = above.value as object;
  if (node.access === 'test') {
    if (node.step?.read(container) === container) above.stepsDone++;
    return slots;
  }
  const key = keyIn(container, type, node, draft);
  if (key !== NONE) {
    const value = type.get(container, key);
    slots.push({ node, type, container, key, value, stepsDone: node.depth });
  }
  return slots;
}

export const lastOf = (slots: readonly Slot[]): Slot => slots[slots.length - 1] as Slot;

/** What the step of a slot focuses on. Where the key is missing, a lens has `undefined` and a prism `NONE`. */
export const focusIn = ({ node, value }: Slot): unknown =>
  value === NONE && ((node.step?.kind ?? 0) & TOTAL) !== 0 ? undefined : value;
