// The one routine that changes values. Writes, undo, redo and reset all go through it.
import { rowIdOf, sameData, setByKeys } from '@optics/core/keys';
import { matchAnewIfDefault, pinDefaults, rowKeyOf } from '../tree/defaults.js';
import type { FormNode } from '../tree/node.js';
import { asList, readKey, type Keys } from '../tree/paths.js';
import {
  editRows,
  hasPlaceholders,
  replaceRows,
  RowChanges,
  rowsAfter,
  type RowEdit,
} from './row-edits.js';
import type { RowPairing } from './row-pairing.js';

/** A new value for a node. */
export interface ValuePatch {
  readonly node: FormNode;
  readonly value: unknown;
  /** The rows that some lists in the value are known to have. The others are paired. */
  readonly rows?: ReadonlyMap<FormNode, readonly FormNode[]> | undefined;
}

/** An edit of the rows of a list. */
interface RowsPatch {
  readonly node: FormNode;
  readonly edit: RowEdit;
}

export type Patch = ValuePatch | RowsPatch;

/** The patch that undoes another, with the path that its node had at the time. */
export type Inverse = Patch & { readonly path: Keys };

export interface Applied {
  /** Every node whose value differs, those above the patch included. */
  readonly changed: readonly FormNode[];
  readonly rows: RowChanges;
  readonly inverse: Inverse;
}

/**
 * The patch that writes a value. `path` has the keys of the node as the writer spelt them, which says
 * whether a missing parent becomes a list or a record.
 */
export function valuePatch(node: FormNode, value: unknown, path: Keys): ValuePatch {
  if (node.isPlainlyHeld) return { node, value };
  // Core creates, copies or refuses the parents now, so that a later read cannot fail.
  const patchAt = (top: FormNode): ValuePatch => ({
    node: top,
    value: setByKeys(path.slice(top.path.length), value, top.value),
  });
  const { lineage } = node;
  try {
    // A patch from the root would copy the whole list for a new key in one row.
    return patchAt(lineage.find((above) => above.isPlainlyHeld) ?? node);
  } catch {
    // This fails too, with the whole path in its message.
    return patchAt(lineage.at(-1) ?? node);
  }
}

/** The patch for an edit of rows. A list that is missing, or lies in a Map or a class, is written whole. */
export function rowsPatch(list: FormNode, edit: RowEdit, path: Keys): Patch {
  if (list.isList && list.isPlainlyHeld) return { node: list, edit };
  const rows = rowsAfter(list, edit);
  const values = rows.map((row) => row.value);
  return { ...valuePatch(list, values, path), rows: new Map([[list, rows]]) };
}

/** Puts a value in a node, and its parts in the nodes below. */
class Replacement {
  readonly changed: FormNode[] = [];
  readonly rowChanges = new RowChanges();
  /** The rows that each list had before, if they were others. */
  readonly oldRows = new Map<FormNode, readonly FormNode[]>();
  readonly #knownRows: ValuePatch['rows'];
  readonly #pairRows: RowPairing;

  constructor(knownRows: ValuePatch['rows'], pairRows: RowPairing) {
    this.#knownRows = knownRows;
    this.#pairRows = pairRows;
  }

  replace(node: FormNode, after: unknown): void {
    const before = node.value;
    if (Object.is(before, after)) return;
    const hasRows = node.rows !== undefined || (Array.isArray(after) && hasPlaceholders(node));
    if (hasRows) {
      node.makeRows();
      pinDefaults(node);
    }
    node.setValue(after);
    this.changed.push(node);
    if (after === undefined) {
      node.hasLostValue = true;
      node.tree.maybeUnused++;
    }
    if (hasRows) this.#arrangeRows(node, asList(before), asList(after));
    for (const child of node.childNodes) this.replace(child, readKey(after, child.key));
  }

  #arrangeRows(list: FormNode, before: readonly unknown[], after: readonly unknown[]): void {
    const old = list.makeRows().toArray();
    const next =
      this.#knownRows?.get(list) ??
      this.#pairRows(before, after, list).map(
        (origin, index) =>
          old[origin ?? -1] ?? list.children?.get(index) ?? list.createRow(after[index]),
      );
    if (next.length !== old.length || next.some((row, index) => row !== old[index])) {
      this.oldRows.set(list, old);
      replaceRows(list, next, this.rowChanges);
    }
    // A node that now holds a row with another id must not keep the default of the old one.
    const key = rowKeyOf(list);
    next.forEach((row, index) => {
      if (!sameData(rowIdOf(row.value, key), rowIdOf(after[index], key)))
        row.defaultIndex = undefined;
    });
    matchAnewIfDefault(list);
  }
}

export function applyPatch(patch: Patch, pairRows: RowPairing): Applied {
  const { node } = patch;
  const { path } = node;
  const replacement = new Replacement('rows' in patch ? patch.rows : undefined, pairRows);
  const { changed, rowChanges, oldRows } = replacement;
  let inverse: Inverse;

  if ('edit' in patch) node.makeRows();
  pinDefaults(node);
  if ('edit' in patch) {
    inverse = { node, path, edit: editRows(node, patch.edit, rowChanges) };
    changed.push(node);
    const length = node.findChild('length');
    if (length) replacement.replace(length, node.length);
  } else {
    inverse = { node, path, value: node.value, rows: oldRows };
    replacement.replace(node, patch.value);
  }

  if (changed.length > 0) {
    node.markParentsEdited();
    changed.push(...node.lineage.slice(1));
  }
  return { changed, rows: rowChanges, inverse };
}
