// The default of each node. A row is matched with a default row once, and keeps it wherever it moves.
import { pairRows, rowKeyAt, sameData } from '@optics/core/keys';
import type { FormNode } from './node.js';
import { asList, readKey } from './paths.js';

const defaultRowsOf = (list: FormNode): readonly unknown[] => asList(defaultOf(list));

/** In the middle of a patch, a list has its new value before its rows have theirs. */
const valuesOf = (list: FormNode): readonly unknown[] => asList(list.value);

/** The property that names the rows of a list. */
export const rowKeyOf = (list: FormNode): string => rowKeyAt(list.tree.rowKey(), list.path);

/** For rows that have never been matched with these defaults, and may have been edited since. */
function matchAllRows(list: FormNode, defaults: readonly unknown[]): void {
  const rows = list.makeRows().toArray();
  const values = valuesOf(list);
  const origins = sameData(values, defaults)
    ? [...rows.keys()]
    : pairRows(defaults, values, { key: rowKeyOf(list) });
  rows.forEach((row, index) => (row.defaultIndex = origins[index] ?? null));
  list.matchedDefaults = defaults;
}

/** A row that was added gets a default only if it is one that was removed, by its id or its data. */
function matchAddedRows(list: FormNode, defaults: readonly unknown[]): void {
  const rows = list.makeRows().toArray();
  const values = valuesOf(list);
  const added = rows.filter((row) => row.defaultIndex === undefined);
  const taken = new Set(rows.map((row) => row.defaultIndex));
  const free = [...defaults.keys()].filter((index) => !taken.has(index));
  const origins = pairRows(
    free.map((index) => defaults[index]),
    added.map((row) => values[Number(row.key)]),
    { key: rowKeyOf(list), followsEdits: false },
  );
  added.forEach((row, index) => (row.defaultIndex = free[origins[index] ?? -1] ?? null));
}

/** Gives the default rows of a list, which its rows have then been matched with. */
function matchedDefaultsOf(list: FormNode): readonly unknown[] {
  const defaults = defaultRowsOf(list);
  if (list.matchedDefaults !== defaults) matchAllRows(list, defaults);
  return defaults;
}

/**
 * Call it before a write, while positions and ids still tell which default is whose. A row that was
 * added is matched only when its default is asked for, so that a loop of insertions stays linear.
 */
export function pinDefaults(node: FormNode): void {
  for (const above of node.lineage.reverse()) {
    if (above.isRow && above.defaultIndex === undefined) return;
    if (above.rows) matchedDefaultsOf(above);
  }
}

/** A list that has been replaced by its default has no dirty row, whichever rows it has kept. */
export function matchAnewIfDefault(list: FormNode): void {
  if (list.matchedDefaults && sameData(list.value, list.matchedDefaults))
    list.matchedDefaults = undefined;
}

export function defaultOf(node: FormNode): unknown {
  const { parent } = node;
  if (!parent) return node.tree.defaults;
  if (!node.isRow) return readKey(defaultOf(parent), node.key);
  const defaults = matchedDefaultsOf(parent);
  if (node.defaultIndex === undefined && !node.isRemoved) matchAddedRows(parent, defaults);
  return defaults[node.defaultIndex ?? -1];
}

/** Whether a node is a row that the user has added, or lies in one. */
export const isInAddedRow = (node: FormNode): boolean =>
  node.lineage.some((it) => it.isRow && defaultOf(it) === undefined && it.defaultIndex === null);
