// A row that the user moves to another list gets a new node. This finds it for a row that was sent.
import { pairRows, rowIdOf, sameData } from '@optics/core/keys';
import { cached } from '@optics/internal';
import { rowKeyOf } from '../tree/defaults.js';
import type { FormNode } from '../tree/node.js';
import { asList } from '../tree/paths.js';
import { listNameOf } from './row-index.js';
import { sentValueOf, takeSentSnapshot, type SentSnapshot } from './sent-snapshot.js';

/** The rows that have left the lists of one name, and those that have come, with what they go by. */
interface RowMoves {
  readonly key: string;
  readonly gone: Map<FormNode, unknown>;
  readonly come: Map<FormNode, unknown>;
}

/** Whether a node still holds the row that was sent. One that is written over may hold another. */
export const holdsRow = (node: FormNode, row: unknown, key: string): boolean =>
  node.isAttached && sameData(rowIdOf(node.value, key), rowIdOf(row, key));

/** For the node of each row that has moved since it was sent, the node that it has now. */
export function findMovedRows(sending: SentSnapshot, root: FormNode): Map<FormNode, FormNode> {
  const byName = new Map<unknown, RowMoves>();
  const movesOf = (list: FormNode): RowMoves =>
    cached(byName, listNameOf(list.path), () => ({
      key: rowKeyOf(list),
      gone: new Map(),
      come: new Map(),
    }));

  const staying = new Set<FormNode>();
  for (const [list, rows] of sending.rowsAtSending) {
    if (rows.length === 0) continue;
    const [{ key, gone }, sentRows] = [movesOf(list), asList(sentValueOf(sending, list))];
    rows.forEach((node, index) => {
      const row = sentRows[index];
      if (holdsRow(node, row, key)) staying.add(node);
      else gone.set(node, rowIdOf(row, key) === undefined ? node.value : row);
    });
  }
  for (const [list, rows] of takeSentSnapshot(root, sending.sent).rowsAtSending) {
    for (const node of rows.filter((row) => !staying.has(row))) {
      const { key, come } = movesOf(list);
      come.set(node, rowIdOf(node.value, key) === undefined ? node.firstValue : node.value);
    }
  }

  const moved = new Map<FormNode, FormNode>();
  for (const { key, gone, come } of byName.values()) {
    const origins = pairRows([...gone.values()], [...come.values()], { key, followsEdits: false });
    const oldNodes = [...gone.keys()];
    [...come.keys()].forEach((node, index) => {
      const old = oldNodes[origins[index] ?? -1];
      if (old) moved.set(old, node);
    });
  }
  return moved;
}
