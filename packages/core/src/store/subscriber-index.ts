import { readProperty } from '../data/properties.js';
import { NONE } from '../model/markers.js';
import { INDEX, isMap, isObject } from '../model/values.js';
import type { Subscriber } from './delivery.js';

/** Subscribers by path: one node for each key that leads to any. */
export interface IndexNode {
  readonly subscribers: Set<Subscriber>;
  readonly children: Map<unknown, IndexNode>;
}

export const createIndex = (): IndexNode => ({ subscribers: new Set(), children: new Map() });

export const isEmpty = (node: IndexNode): boolean =>
  node.subscribers.size === 0 && node.children.size === 0;

/** Returns the function that removes the subscriber, and with it any node left empty. */
export function addSubscriber(
  node: IndexNode,
  path: readonly unknown[],
  subscriber: Subscriber,
): () => void {
  if (path.length === 0) {
    node.subscribers.add(subscriber);
    return () => node.subscribers.delete(subscriber);
  }
  const [key, ...rest] = path;
  const child = node.children.get(key) ?? createIndex();
  node.children.set(key, child);
  const remove = addSubscriber(child, rest, subscriber);
  return () => {
    remove();
    if (isEmpty(child)) node.children.delete(key);
  };
}

/** What lies under a key, whichever step will read it, or `NONE`. It never refuses. */
function valueUnder(parent: unknown, key: unknown): unknown {
  if (isMap(parent) && parent.has(key)) return parent.get(key);
  return isObject(parent) && !isObject(key) ? readProperty(parent, key as PropertyKey) : NONE;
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

/**
 * Finds the subscribers that a write at `path` may concern: those above it, and those below it
 * whose value changed.
 */
export function findConcerned(
  node: IndexNode,
  before: unknown,
  after: unknown,
  path: readonly unknown[],
  found: (subscriber: Subscriber) => void,
  depth = 0,
): void {
  if (Object.is(before, after)) return;
  node.subscribers.forEach(found);
  if (node.children.size === 0) return;
  // The size of a Map changes with a write to another key, and an entry could hide it below.
  if (isMap(before) || isMap(after)) node.children.get('size')?.subscribers.forEach(found);

  const affected = depth < path.length ? affectedKeys(after, path[depth]) : undefined;
  // Where any key may have changed, the path says nothing about what lies below either.
  const knownPath = affected ? path : [];
  for (const key of affected ?? node.children.keys()) {
    const child = node.children.get(key);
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
