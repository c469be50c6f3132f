// Follows a path through plain data as far as it can, without showing that data to anyone.
import { MAX_ARRAY_GAP } from '../../model/limits.js';
import { NONE } from '../../model/markers.js';
import type { PathNode } from '../paths/path-node.js';
import { ARRAY, containerTypeOf, MAP, RECORD, type ContainerType } from './containers.js';
import type { Draft } from './draft.js';
import { createSlot, type Slot } from './slot.js';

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
  const isUsable = type === MAP ? node.access !== 'property' : node.isRecordKey;
  return isUsable ? node.key : NONE;
}

/** The last slot on the way to a node. It is an earlier one where the data or a step is not plain. */
export function locate(draft: Draft, node: PathNode): Slot {
  if (!node.parent) return createSlot(undefined, node, RECORD, draft, 'root', draft.root);
  const outer = locate(draft, node.parent);
  const { access } = node;
  const type = access && outer.stepsDone === node.depth - 1 && containerTypeOf(outer.value, access);
  if (!type) return outer;

  const container = outer.value as object;
  if (access === 'test') {
    if (node.step?.read(container) === container) outer.stepsDone++;
    return outer;
  }
  const key = keyIn(container, type, node, draft);
  if (key === NONE) return outer;
  outer.inner = createSlot(outer, node, type, container, key, type.get(container, key));
  return outer.inner;
}
