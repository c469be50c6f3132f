// A row that moves to another list gets new nodes. This finds them from the old ones, by the row's id.
import { rowIdOf } from '@optics/core/keys';
import { rowKeyOf } from '../tree/defaults.js';
import { nodeAt, type FormNode } from '../tree/node.js';
import { RowIndex } from './row-index.js';

const idOf = ({ parent, isRow, value }: FormNode): unknown =>
  parent && isRow ? rowIdOf(value, rowKeyOf(parent)) : undefined;

/** The function that it gives takes a node in a row that has gone, and gives that place as it is now. */
export function successorsIn(root: FormNode): (node: FormNode) => FormNode | undefined {
  const rows = new RowIndex(root.value, root.tree.rowKey());
  return (node) => {
    const lineage = node.lineage.slice(0, -1);
    const row = lineage.find(({ isRow }) => isRow);
    // Without its id, the row that has taken its index would pass for it.
    if (!row || idOf(row) === undefined) return undefined;
    const keys = rows.locate({ keys: node.path, ids: lineage.reverse().map(idOf) });
    return keys && nodeAt(root, keys);
  };
}
