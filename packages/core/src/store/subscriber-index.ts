import type { Subscriber } from './delivery.js';
import { Sought } from './rows.js';

/** Subscribers by route: one node for each key, or row sought, that leads to any. */
export interface IndexNode {
  /** Most nodes have one subscriber, and a Set for each would be slow to fetch from memory. */
  first: Subscriber | undefined;
  later: Set<Subscriber> | undefined;
  /** The nodes below, by key. */
  children: Map<unknown, IndexNode> | undefined;
  /** For each property that rows are sought by, a node whose children go by id. */
  searches: Map<PropertyKey, IndexNode> | undefined;
  /** In the node of a row: how to find it. */
  sought: Sought | undefined;
}

export const createIndex = (): IndexNode => ({
  first: undefined,
  later: undefined,
  children: undefined,
  searches: undefined,
  sought: undefined,
});

export const isEmpty = (node: IndexNode): boolean =>
  !node.first && !node.later?.size && !node.children?.size && !node.searches?.size;

/** Visits the subscribers of one node, in the order in which they came. */
export function eachSubscriber(node: IndexNode, found: (subscriber: Subscriber) => void): void {
  if (node.first) found(node.first);
  node.later?.forEach(found);
}

type Remove = () => void;

function addHere(node: IndexNode, subscriber: Subscriber): Remove {
  if (!node.first && !node.later?.size) {
    node.first = subscriber;
    return () => (node.first = undefined);
  }
  const later = (node.later ??= new Set());
  later.add(subscriber);
  return () => later.delete(subscriber);
}

/** Adds something to the node of a key, which lasts as long as it holds anything. */
function addUnder<Key>(
  nodes: Map<Key, IndexNode>,
  key: Key,
  add: (node: IndexNode) => Remove,
): Remove {
  const node = nodes.get(key) ?? createIndex();
  nodes.set(key, node);
  const remove = add(node);
  return () => {
    remove();
    if (isEmpty(node)) nodes.delete(key);
  };
}

/** Returns the function that removes the subscriber, and with it any node left empty. */
export function addSubscriber(
  node: IndexNode,
  route: readonly unknown[],
  subscriber: Subscriber,
): Remove {
  if (route.length === 0) return addHere(node, subscriber);
  const [key, ...rest] = route;
  if (!(key instanceof Sought)) {
    node.children ??= new Map();
    return addUnder(node.children, key, (child) => addSubscriber(child, rest, subscriber));
  }
  node.searches ??= new Map();
  return addUnder(node.searches, key.property, (byId) => {
    byId.children ??= new Map();
    return addUnder(byId.children, key.id, (row) => {
      row.sought = key;
      return addSubscriber(row, rest, subscriber);
    });
  });
}
