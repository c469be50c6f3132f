// The operations on a list. None copies it, so a loop of them takes linear time.
import { fail, isPlainObject } from '@optics/internal';
import { writeRows } from '../operations/write.js';
import type { FormNode } from '../tree/node.js';
import { hasToken } from '../tree/row-tokens.js';
import type { RowEdit } from '../values/row-edits.js';
import type { Accessor } from './accessor.js';
import { nameOf } from './field-state.js';

/** All seven operations. After its own arguments, each takes whether to validate. */
export interface ListOperations {
  readonly append: (row: unknown, validates?: boolean) => void;
  readonly prepend: (row: unknown, validates?: boolean) => void;
  readonly insert: (index: number, row: unknown, validates?: boolean) => void;
  readonly remove: (index: number, validates?: boolean) => void;
  readonly swap: (a: number, b: number, validates?: boolean) => void;
  readonly move: (from: number, to: number, validates?: boolean) => void;
  readonly clear: (validates?: boolean) => void;
}

/** The node of a list. One that is `null` or missing has no rows. */
export function listNodeOf(list: Accessor, operation: string): FormNode {
  const node = list.node();
  return node.isList || node.value == null
    ? node
    : fail(operation, 'an array', node.value, nameOf(list));
}

/** `key(row)` goes by identity, and one blank row is often added again and again. */
function createRow(list: FormNode, row: unknown): FormNode {
  const isInUse = isPlainObject(row) && (hasToken(row) || list.noteRowValue(row));
  return list.createRow(isInUse ? { ...row } : row);
}

export function listOperations(list: Accessor): ListOperations {
  /** Gives `undefined` for a list in a row that has gone. */
  function nodeFor(operation: string, indexes: number[], extra = 0): FormNode | undefined {
    const node = listNodeOf(list, operation);
    if (!node.isAttached) return undefined;
    const limit = node.length + extra;
    for (const index of indexes) {
      if (!Number.isInteger(index) || index < 0 || index >= limit)
        fail(operation, `an index below ${limit}`, index, nameOf(list));
    }
    return node;
  }

  const write = (node: FormNode, edit: RowEdit, validates: boolean | undefined): void =>
    writeRows(list.form, node, edit, list.path(), validates);

  function insert(operation: string, start: number, row: unknown, validates?: boolean): void {
    const node = nodeFor(operation, [start], 1);
    if (!node) return;
    write(
      node,
      { type: 'splice', start, deleteCount: 0, added: [createRow(node, row)] },
      validates,
    );
  }

  function reorder(type: 'move' | 'swap', from: number, to: number, validates?: boolean): void {
    const node = nodeFor(type, [from, to]);
    if (node && from !== to) write(node, { type, from, to }, validates);
  }

  return {
    append: (row, validates) => insert('append', list.node().length, row, validates),
    prepend: (row, validates) => insert('prepend', 0, row, validates),
    insert: (index, row, validates) => insert('insert', index, row, validates),
    swap: (a, b, validates) => reorder('swap', a, b, validates),
    move: (from, to, validates) => reorder('move', from, to, validates),
    remove(start, validates) {
      const node = nodeFor('remove', [start]);
      if (node) write(node, { type: 'splice', start, deleteCount: 1, added: [] }, validates);
    },
    clear(validates) {
      const node = nodeFor('clear', []);
      if (!node?.length) return;
      write(node, { type: 'splice', start: 0, deleteCount: node.length, added: [] }, validates);
    },
  };
}
