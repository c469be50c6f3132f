import { RowSearch } from '../paths/row-search.js';
import type { Subscriber } from './scheduler.js';

/** Subscribers by path: one node for each key, or row by id, that leads to any. */
export interface SubscriberTree {
  /** Most nodes have one subscriber, and a Set for each would be slow to fetch from memory. */
  first: Subscriber | undefined;
  later: Set<Subscriber> | undefined;
  /** The nodes below, by key. */
  children: Map<unknown, SubscriberTree> | undefined;
  /** For each property that rows are searched by, a node whose children go by id. */
  searches: Map<PropertyKey, SubscriberTree> | undefined;
  /** In the node of a row: how to find it. */
  search: RowSearch | undefined;
}

export type VisitSubscriber = (subscriber: Subscriber) => void;

export const createSubscriberTree = (): SubscriberTree => ({
  first: undefined,
  later: undefined,
  children: undefined,
  searches: undefined,
  search: undefined,
});

export const isEmpty = (node: SubscriberTree): boolean =>
  !node.first && !node.later?.size && !node.children?.size && !node.searches?.size;

/** Visits the subscribers of one node, in the order in which they came. */
export function visitOwn(node: SubscriberTree, visit: VisitSubscriber): void {
  if (node.first) visit(node.first);
  node.later?.forEach(visit);
}

/** Visits the subscribers of a node and of all below it. */
export function visitAll(node: SubscriberTree | undefined, visit: VisitSubscriber): void {
  if (!node) return;
  visitOwn(node, visit);
  node.children?.forEach((child) => visitAll(child, visit));
  node.searches?.forEach((byId) => visitAll(byId, visit));
}

type Remove = () => void;

function addHere(node: SubscriberTree, subscriber: Subscriber): Remove {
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
  nodes: Map<Key, SubscriberTree>,
  key: Key,
  add: (node: SubscriberTree) => Remove,
): Remove {
  const node = nodes.get(key) ?? createSubscriberTree();
  nodes.set(key, node);
  const remove = add(node);
  return () => {
    remove();
    if (isEmpty(node)) nodes.delete(key);
  };
}

/** Returns the function that removes the subscriber, and with it any node left empty. */
export function addSubscriber(
  node: SubscriberTree,
  segments: readonly unknown[],
  subscriber: Subscriber,
): Remove {
  if (segments.length === 0) return addHere(node, subscriber);
  const [segment, ...rest] = segments;
  if (!(segment instanceof RowSearch)) {
    node.children ??= new Map();
    return addUnder(node.children, segment, (child) => addSubscriber(child, rest, subscriber));
  }
  node.searches ??= new Map();
  return addUnder(node.searches, segment.property, (byId) => {
    byId.children ??= new Map();
    return addUnder(byId.children, segment.id, (row) => {
      row.search = segment;
      return addSubscriber(row, rest, subscriber);
    });
  });
}
