// Finds the subscribers of what differs between two values. It goes only down the branches that have any.
import { isMap, isObject } from '../../model/values.js';
import { idOf, type RowSearch } from '../paths/row-search.js';
import type { RowIndex } from '../state/row-index.js';
import { otherSpelling, valueUnder } from './keys.js';
import {
  visitAll,
  visitOwn,
  type SubscriberTree,
  type VisitSubscriber,
} from './subscriber-tree.js';

/** What one search for subscribers works with. */
export interface Finder {
  readonly rows: RowIndex;
  /** Hears of each subscriber whose value may have changed. The subscriber itself makes sure. */
  readonly visit: VisitSubscriber;
}

const UNKNOWN_PATH: readonly unknown[] = [];

/** The keys whose values a write under `key` can change. A class's getters may depend on any. */
function affectedKeys(container: unknown, key: unknown): unknown[] | undefined {
  if (!isObject(container)) return undefined;
  const prototype: unknown = Object.getPrototypeOf(container);
  if (prototype === Map.prototype) return [key];
  if (prototype === Array.prototype) return [key, otherSpelling(key), 'length'];
  const hasNoClass = prototype === Object.prototype || prototype === null;
  return hasNoClass ? [key, otherSpelling(key)] : undefined;
}

/**
 * The rows of both lists, less those that kept their place. An id that none of them has finds the
 * same row in both, even if it repeats.
 */
function rowsThatDiffer(before: readonly unknown[], after: readonly unknown[]): unknown[] {
  const shorter = Math.min(before.length, after.length);
  // Counted from the end, the rows after an insertion or a removal have kept their place too.
  let tail = 0;
  while (tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) {
    tail++;
  }
  const paired = shorter - tail;
  const differing = [
    ...before.slice(paired, before.length - tail),
    ...after.slice(paired, after.length - tail),
  ];
  for (let index = 0; index < paired; index++) {
    if (before[index] !== after[index]) differing.push(before[index], after[index]);
  }
  return differing;
}

function findInRows(
  byId: SubscriberTree,
  property: PropertyKey,
  before: unknown,
  after: unknown,
  finder: Finder,
): void {
  if (!isObject(before) || !isObject(after)) {
    visitAll(byId, finder.visit);
    return;
  }
  const { rows } = finder;
  const differing = rowsThatDiffer(rows.rowsOf(before), rows.rowsOf(after));
  for (const id of new Set(differing.map((row) => idOf(row, property)))) {
    const row = byId.children?.get(id);
    if (!row) continue;
    const search = row.search as RowSearch;
    findChanged(row, rows.find(before, search), rows.find(after, search), finder);
  }
}

/** If the values are known to differ only under some keys, `path` has those, from `depth` on. */
export function findChanged(
  node: SubscriberTree,
  before: unknown,
  after: unknown,
  finder: Finder,
  path: readonly unknown[] = UNKNOWN_PATH,
  depth = 0,
): void {
  if (Object.is(before, after)) return;
  visitOwn(node, finder.visit);
  try {
    node.searches?.forEach((byId, property) => findInRows(byId, property, before, after, finder));
    const { children } = node;
    if (!children) return;
    // The size of a Map changes with a write to another key, and an entry could hide it below.
    const size = children.get('size');
    if (size && (isMap(before) || isMap(after))) visitOwn(size, finder.visit);

    const affected = depth < path.length ? affectedKeys(after, path[depth]) : undefined;
    // Where any key may have changed, the path says nothing about what lies below either.
    const knownPath = affected ? path : UNKNOWN_PATH;
    for (const key of affected ?? children.keys()) {
      const child = children.get(key);
      if (!child) continue;
      const old = valueUnder(before, key);
      findChanged(child, old, valueUnder(after, key), finder, knownPath, depth + 1);
    }
  } catch {
    // A getter has thrown, or a list is none. The subscribers' own reads will say so, with their paths.
    visitAll(node, finder.visit);
  }
}
