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
  const waiting = node ? [node] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    visitOwn(next, visit);
    const below = [...(next.children?.values() ?? []), ...(next.searches?.values() ?? [])];
    for (const child of below.reverse()) waiting.push(child);
  }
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

/** Where a node hangs in the tree. */
type Branch = readonly [siblings: Map<unknown, SubscriberTree>, key: unknown, node: SubscriberTree];

/** Returns the function that removes the subscriber, and with it any node left empty. */
export function addSubscriber(
  root: SubscriberTree,
  segments: readonly unknown[],
  subscriber: Subscriber,
): Remove {
  const branches: Branch[] = [];
  const nodeOf = (siblings: Map<unknown, SubscriberTree>, key: unknown): SubscriberTree => {
    const child = siblings.get(key) ?? createSubscriberTree();
    siblings.set(key, child);
    branches.push([siblings, key, child]);
    return child;
  };
  let node = root;
  for (const segment of segments) {
    if (segment instanceof RowSearch) {
      node.searches ??= new Map();
      const byId = nodeOf(node.searches, segment.property);
      byId.children ??= new Map();
      node = nodeOf(byId.children, segment.id);
      node.search = segment;
    } else {
      node.children ??= new Map();
      node = nodeOf(node.children, segment);
    }
  }
  const remove = addHere(node, subscriber);
  branches.reverse();
  return () => {
    remove();
    for (const [siblings, key, child] of branches) if (isEmpty(child)) siblings.delete(key);
  };
}
