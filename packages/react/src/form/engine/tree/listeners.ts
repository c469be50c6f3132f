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
  // A batch that was cut off in a loop of listeners leaves nodes here, which would start that loop again.
  if (pending.size > 0 && deliveringBatch !== currentBatch()) pending.clear();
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
