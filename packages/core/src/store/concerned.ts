// Which subscribers a write concerns. It goes only down the branches of the index that changed.
import { readProperty } from '../data/properties.js';
import { isRefusal } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import { INDEX, isMap, isObject } from '../model/values.js';
import type { Subscriber } from './delivery.js';
import { findRow, idOf, rowsThatDiffer, type Sought } from './rows.js';
import { eachSubscriber, type IndexNode } from './subscriber-index.js';

type Found = (subscriber: Subscriber) => void;

const UNKNOWN_PATH: readonly unknown[] = [];

/** Marks a missing parent. `NONE` marks a missing key, the only one that `orElse` stands in for. */
const NO_PARENT = Symbol();

/** What lies under a key, whichever step will read it, or a marker. It never refuses. */
export function valueUnder(parent: unknown, key: unknown): unknown {
  if (isMap(parent) && parent.has(key)) return parent.get(key);
  if (!isObject(parent)) return NO_PARENT;
  return isObject(key) ? NONE : readProperty(parent, key as PropertyKey);
}

/** `0` and `'0'` are one place. */
function otherSpelling(key: unknown): unknown {
  if (typeof key === 'number') return String(key);
  return typeof key === 'string' && INDEX.test(key) ? Number(key) : undefined;
}

/** The keys whose values a write under `key` can change. A class's getters may depend on any. */
function affectedKeys(container: unknown, key: unknown): unknown[] | undefined {
  if (!isObject(container)) return undefined;
  const prototype: unknown = Object.getPrototypeOf(container);
  if (prototype === Map.prototype) return [key];
  if (prototype === Array.prototype) return [key, otherSpelling(key), 'length'];
  const hasNoClass = prototype === Object.prototype || prototype === null;
  return hasNoClass ? [key, otherSpelling(key)] : undefined;
}

function findAll(node: IndexNode, found: Found): void {
  eachSubscriber(node, found);
  node.children?.forEach((child) => findAll(child, found));
  node.searches?.forEach((byId) => findAll(byId, found));
}

function findInRows(
  byId: IndexNode,
  property: PropertyKey,
  before: unknown,
  after: unknown,
  found: Found,
): void {
  if (!isObject(before) || !isObject(after)) {
    findAll(byId, found);
    return;
  }
  try {
    const ids = new Set(rowsThatDiffer(before, after).map((row) => idOf(row, property)));
    for (const id of ids) {
      const row = byId.children?.get(id);
      if (!row) continue;
      const sought = row.sought as Sought;
      findConcerned(row, findRow(before, sought), findRow(after, sought), UNKNOWN_PATH, found);
    }
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // One of the two is no list. The subscribers' own reads will say so, with their paths.
    findAll(byId, found);
  }
}

/**
 * Finds the subscribers that a write at `path` may concern: those above it, and those below it
 * whose value changed.
 */
export function findConcerned(
  node: IndexNode,
  before: unknown,
  after: unknown,
  path: readonly unknown[],
  found: Found,
  depth = 0,
): void {
  if (Object.is(before, after)) return;
  eachSubscriber(node, found);
  node.searches?.forEach((byId, property) => findInRows(byId, property, before, after, found));
  const { children } = node;
  if (!children) return;
  // The size of a Map changes with a write to another key, and an entry could hide it below.
  const size = children.get('size');
  if (size && (isMap(before) || isMap(after))) eachSubscriber(size, found);

  const affected = depth < path.length ? affectedKeys(after, path[depth]) : undefined;
  // Where any key may have changed, the path says nothing about what lies below either.
  const knownPath = affected ? path : UNKNOWN_PATH;
  for (const key of affected ?? children.keys()) {
    const child = children.get(key);
    if (!child) continue;
    findConcerned(
      child,
      valueUnder(before, key),
      valueUnder(after, key),
      knownPath,
      found,
      depth + 1,
    );
  }
}
