import { ARRAY, INDEX, isObject, isPlain, MAP, shapeOf, type AnyMap } from '../data/shape.js';
import type { Change } from '../engine/step.js';
import { creatingKey } from '../steps/creating-key.js';
import type { Subscriber } from './delivery.js';

/** Subscribers by path: one node for each key that leads to any. */
export interface IndexNode {
  readonly subscribers: Set<Subscriber>;
  readonly children: Map<unknown, IndexNode>;
  /** This node's value, from its parent's. */
  readonly read: Change;
}

export const createIndex = (read: Change = (root) => root): IndexNode => ({
  subscribers: new Set(),
  children: new Map(),
  read,
});

function readerOf(key: unknown): Change {
  const { read } = creatingKey(key ?? String(key));
  return (parent) => {
    if (parent instanceof Map) return (parent as AnyMap).get(key);
    return isObject(key) ? undefined : read(parent);
  };
}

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
  const child = node.children.get(key) ?? createIndex(readerOf(key));
  node.children.set(key, child);
  const remove = addSubscriber(child, rest, subscriber);
  return () => {
    remove();
    if (child.subscribers.size + child.children.size === 0) node.children.delete(key);
  };
}

/** The keys whose values a write under `key` can change. A class's getters may depend on any. */
function affectedKeys(container: unknown, key: unknown): unknown[] | undefined {
  const shape = shapeOf(container);
  if (shape === MAP) return [key];
  if (!isObject(container) || (!isPlain(container) && Object.getPrototypeOf(container)))
    return undefined;
  // `0` and `'0'` are one place.
  const respelled =
    typeof key === 'number'
      ? String(key)
      : typeof key === 'string' && INDEX.test(key)
        ? +key
        : undefined;
  return shape === ARRAY ? [key, respelled, 'length'] : [key, respelled];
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
  // The property, which is no entry.
  if (after instanceof Map || before instanceof Map)
    node.children.get('size')?.subscribers.forEach(found);
  const keys = depth < path.length ? affectedKeys(after, path[depth]) : undefined;
  for (const key of keys ?? node.children.keys()) {
    const child = node.children.get(key);
    if (child)
      findConcerned(
        child,
        child.read(before),
        child.read(after),
        keys ? path : [],
        found,
        depth + 1,
      );
  }
}
