// A server's answer is about the form as it was sent, and the user may have gone on since.
import { isPlainContainer, readKey, type Keys } from '../tree/paths.js';
import type { FormNode } from '../tree/node.js';

/** A form's values at the moment of a save or a submit. */
export interface SentSnapshot {
  /** Its new rows take their ids as soon as those are known. */
  sent: unknown;
  /** The defaults at that moment, and those of its edits that a refetch has shown since. */
  defaults: unknown;
  /** For each container, the nodes of its rows in their order then. A node follows its row. */
  readonly rowsAtSending: Map<FormNode, readonly FormNode[]>;
  /** The caller has said which ids its rows got, so no temporary id is guessed at. */
  isRenamed?: boolean;
}

/** Rows that lie deeper are not followed. */
const MAX_DEPTH = 200;

/** It leaves out the parts that are the very ones of `except`. */
export function takeSentSnapshot(root: FormNode, except?: unknown): SentSnapshot {
  const rowsAtSending = new Map<FormNode, FormNode[]>();
  const ancestors = new Set<unknown>();
  const seen = new Set<unknown>();
  let hasCycle = false;

  function visit(node: FormNode, value: unknown, other: unknown): void {
    hasCycle ||= ancestors.has(value);
    // A shared list is visited at each of its nodes, but in a cycle those are without end.
    if (!isPlainContainer(value) || (hasCycle && seen.has(value))) return;
    if (ancestors.size === MAX_DEPTH) return;
    seen.add(value);
    ancestors.add(value);
    const isList = Array.isArray(value);
    rowsAtSending.set(node, isList ? Array.from(value, (_, index) => node.child(index)) : []);
    for (const [key, part] of isList ? value.entries() : Object.entries(value)) {
      const otherPart = readKey(other, key);
      if (isPlainContainer(part) && part !== otherPart) visit(node.child(key), part, otherPart);
    }
    ancestors.delete(value);
  }

  const sent = root.value;
  if (sent !== except) visit(root, sent, except);
  return { sent, defaults: root.tree.defaults, rowsAtSending };
}

/** What was sent for a node, wherever its rows have moved since. */
export function sentValueOf(sending: SentSnapshot, node: FormNode): unknown {
  const { parent } = node;
  if (!parent) return sending.sent;
  const key = node.isRow ? sending.rowsAtSending.get(parent)?.indexOf(node) : node.key;
  return key === undefined || key === -1 ? undefined : readKey(sentValueOf(sending, parent), key);
}

/** The node of what was sent at some keys. */
export const sentNodeAt = (sending: SentSnapshot, root: FormNode, keys: Keys): FormNode =>
  keys.reduce<FormNode>(
    (above, key) => sending.rowsAtSending.get(above)?.[Number(key)] ?? above.child(key),
    root,
  );
