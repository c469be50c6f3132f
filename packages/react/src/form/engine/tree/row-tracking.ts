// Which rows must be told that their index has changed.
import type { FormNode } from './node.js';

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
