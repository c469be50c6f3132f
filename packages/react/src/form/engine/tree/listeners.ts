// Tells those who watch a node that it, or something below it, has changed. Core's scheduler calls
// them, so one `batch` serves forms and stores alike.
import { afterBatch, currentBatch } from '@optics/core/store';
import type { FormNode } from './node.js';

/** The changed nodes that have listeners. */
const pending = new Set<FormNode>();
/** The batch that will deliver them. It is no flag, since a batch that never settles drops its work. */
let deliveringBatch: number | undefined;

export function listen(node: FormNode, listener: () => void): () => void {
  const listeners = (node.listeners ??= new Set()).add(listener);
  return () => {
    listeners.delete(listener);
    if (node.isMissing) node.tree.maybeUnused++;
  };
}

/** The listeners run a round later, when the validation that the batch has set off has started. */
function deliver(): void {
  deliveringBatch = undefined;
  for (const { listeners } of pending) {
    for (const listener of listeners ?? []) {
      afterBatch(() => {
        if (listeners?.has(listener)) listener();
      });
    }
  }
  pending.clear();
}

function notifyEach(nodes: readonly FormNode[]): void {
  for (const node of nodes) {
    node.version++;
    if (node.listeners?.size) pending.add(node);
  }
  if (pending.size === 0 || deliveringBatch === currentBatch()) return;
  deliveringBatch = currentBatch();
  afterBatch(deliver);
}

/** For a change of one node, which is a change of each node above it too. */
export const notify = (node: FormNode): void => notifyEach(node.lineage);

export const notifySubtree = (top: FormNode): void =>
  notifyEach(top.subtree.concat(top.parent?.lineage ?? []));

/**
 * Asks that a node's listeners hear of the next move of a row that it lies in. Each request is good
 * for one move. Without that limit, each removal in a loop would visit all the rows after it.
 */
export function trackPosition(node: FormNode): void {
  const { parent } = node;
  if (!parent) return;
  if (node.isRow) parent.trackedRows = Math.max(parent.trackedRows, Number(node.key) + 1);
  trackPosition(parent);
}

/** The rows from `start` up to `end` that wait to hear of a move, which ends their request. */
export function takeTrackedRows(list: FormNode, start: number, end: number): FormNode[] {
  const count = Math.min(end, list.trackedRows, list.length) - start;
  if (end >= list.trackedRows) list.trackedRows = Math.min(start, list.trackedRows);
  return Array.from({ length: Math.max(count, 0) }, (_, offset) => list.child(start + offset));
}
