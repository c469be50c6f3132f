import { isRefusal } from '../../errors/refuse.js';
import { orUndefined } from '../../model/markers.js';
import { isDataObject, isObject } from '../../model/values.js';
import type { PathNode } from '../paths/path-node.js';
import type { Draft } from './draft.js';

function valueAt(draft: Draft, node: PathNode): unknown {
  if (!node.parent) return draft.root;
  const container = node.access && valueAt(draft, node.parent);
  if (!isDataObject(container)) return undefined;
  if (node.access === 'property') return container[node.key as PropertyKey];
  if (!node.search) return orUndefined(node.step?.read(container));
  return Array.isArray(container)
    ? container[draft.rows.positionOf(container, node.search)]
    : undefined;
}

/**
 * The fast read of a primitive, such as a cell or the length of a list. It hands out nothing that could
 * change, so it releases nothing and needs no slots. It gives `undefined` for any other value.
 */
export function peekPrimitive(draft: Draft, node: PathNode): unknown {
  try {
    const value = valueAt(draft, node);
    return isObject(value) ? undefined : value;
  } catch (error) {
    // The full read refuses too, and says where.
    if (isRefusal(error)) return undefined;
    throw error;
  }
}
