// How the rows of a list come, go and move.
import { takeTrackedRows } from '../tree/row-tracking.js';
import type { FormNode } from '../tree/node.js';
import { isIndex } from '../tree/paths.js';
import type { RowList } from '../tree/row-list.js';

export type RowEdit =
  | {
      readonly type: 'splice';
      readonly start: number;
      readonly deleteCount: number;
      /** New rows, or for an undo the very nodes that were removed. */
      readonly added: readonly FormNode[];
    }
  | { readonly type: 'move' | 'swap'; readonly from: number; readonly to: number };

/** What a patch has done to rows. */
export class RowChanges {
  /** The rows that came or went. */
  readonly addedOrRemoved: FormNode[] = [];
  /** The rows that have another index now, as far as their listeners need to know. */
  readonly shifted: FormNode[] = [];
  /** The lists in which any row has another index now. */
  readonly reordered: FormNode[] = [];

  add(row: FormNode): void {
    row.isRemoved = false;
    this.addedOrRemoved.push(row);
  }

  remove(row: FormNode, index: number): void {
    row.isRemoved = true;
    row.position = index;
    this.addedOrRemoved.push(row);
  }

  shift(list: FormNode, rows: readonly FormNode[]): void {
    for (const row of rows) this.shifted.push(row);
    this.reordered.push(list);
  }

  /** Drops the nodes that waited for rows at indexes which other nodes have now taken. */
  dropPlaceholders(list: FormNode, oldLength: number): void {
    for (let index = oldLength; list.children && index < list.length; index++) {
      const placeholder = list.children.get(index);
      list.children.delete(index);
      if (placeholder && !placeholder.isRow) this.remove(placeholder, index);
    }
  }
}

/** Whether a node has children that wait for rows. */
export const hasPlaceholders = (node: FormNode): boolean =>
  node.children !== undefined && [...node.children.keys()].some(isIndex);

/** What an edit needs of a list of rows. */
type Rows = Pick<RowList<FormNode>, 'at' | 'set' | 'splice'>;

/** Gives the edit that undoes this one. */
function rearrange(rows: Rows, edit: RowEdit): RowEdit {
  if (edit.type === 'splice') {
    const { start, deleteCount, added } = edit;
    return { ...edit, deleteCount: added.length, added: rows.splice(start, deleteCount, added) };
  }
  const { from, to } = edit;
  const [moved, other] = [rows.at(from), rows.at(to)];
  if (edit.type === 'move') {
    rows.splice(to, 0, rows.splice(from, 1, []));
  } else if (moved && other) {
    rows.set(from, other);
    rows.set(to, moved);
  }
  return { ...edit, from: to, to: from };
}

/** The rows that a list would have after an edit. The list stays as it is. */
export function rowsAfter(list: FormNode, edit: RowEdit): FormNode[] {
  const rows = list.makeRows().toArray();
  const plain: Rows = {
    at: (index) => rows[index],
    set: (index, row) => void (rows[index] = row),
    splice: (start, deleteCount, added) => rows.splice(start, deleteCount, ...added),
  };
  rearrange(plain, edit);
  return rows;
}

function noteShifts(list: FormNode, edit: RowEdit, changes: RowChanges): void {
  if (edit.type === 'splice') {
    const firstShifted = edit.start + edit.deleteCount;
    const rows = takeTrackedRows(list, firstShifted, Infinity);
    list.trackedRows = Math.min(list.trackedRows, edit.start);
    if (firstShifted < list.length) changes.shift(list, rows);
  } else if (edit.type === 'swap') {
    changes.shift(list, [list.child(edit.from), list.child(edit.to)]);
  } else {
    const [start, last] = [Math.min(edit.from, edit.to), Math.max(edit.from, edit.to)];
    changes.shift(list, takeTrackedRows(list, start, last + 1));
  }
}

/** Edits the rows of a list without copying it, and gives the edit that undoes this one. */
export function editRows(list: FormNode, edit: RowEdit, changes: RowChanges): RowEdit {
  const oldLength = list.length;
  noteShifts(list, edit, changes);
  const inverse = rearrange(list.makeRows(), edit);
  list.markRowsEdited();
  if (edit.type === 'splice' && inverse.type === 'splice') {
    inverse.added.forEach((row, offset) => changes.remove(row, edit.start + offset));
    for (const row of edit.added) changes.add(row);
    changes.dropPlaceholders(list, oldLength);
  }
  return inverse;
}

/** Gives a list other rows, among which its own may be. */
export function replaceRows(list: FormNode, next: readonly FormNode[], changes: RowChanges): void {
  const old = list.makeRows().toArray();
  const [wasThere, stays] = [new Set(old), new Set(next)];
  const shifted = next.filter((row, index) => wasThere.has(row) && old[index] !== row);
  list.makeRows().replaceAll(next);
  old.forEach((row, index) => stays.has(row) || changes.remove(row, index));
  for (const row of next) if (!wasThere.has(row)) changes.add(row);
  if (shifted.length > 0) changes.shift(list, shifted);
  changes.dropPlaceholders(list, old.length);
}
