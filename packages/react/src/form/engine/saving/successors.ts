// A row that moves to another list gets new nodes. This finds them from the old ones, by the row's id.
import { rowIdOf, sameData } from '@optics/core/keys';
import { rowKeyOf } from '../tree/defaults.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { RowIndex } from './row-index.js';

const idOf = ({ parent, isRow, value }: FormNode): unknown =>
  parent && isRow ? rowIdOf(value, rowKeyOf(parent)) : undefined;

/** The function that it gives takes a node in a row that has gone, and gives that place as it is now. */
export function successorsIn(root: FormNode): (node: FormNode) => FormNode | undefined {
  const rows = new RowIndex(root.value, root.tree.rowKey());
  return (gone) => {
    const lineage = gone.lineage.slice(0, -1);
    const ids = lineage.map(idOf);
    const hasIdUpTo = (height: number): boolean =>
      ids.slice(0, height + 1).some((id) => id !== undefined);
    // Without an id, the row that has taken its index would pass for it.
    if (!hasIdUpTo(lineage.findIndex(({ isRemoved }) => isRemoved))) return undefined;
    const keys = rows.locate({ keys: gone.path, ids: [...ids].reverse() });
    const node = keys && nodeAt(root, keys);
    // Inside the row that has moved, one with no id is known only by its index and its value.
    const isKnown = hasIdUpTo(lineage.findIndex(({ isRow }) => isRow));
    return isKnown || sameData(node?.value, gone.value) ? node : undefined;
  };
}
