// Drops the nodes that have no value and no use, so that keys which come and go leave nothing behind.
import { afterBatch } from '@optics/core/store';
import { digitsToIndex } from '@optics/internal';
import { hasOwnError, isDisplayed } from '../meta/indexes.js';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';

/** A walk of the tree waits until one node in this many may be unused, so that its cost is spread. */
const NODES_PER_UNUSED = 4;

function isInUse(node: FormNode): boolean {
  const { text, composedText, hiddenResults, pendingValidators, isTouched } = node.meta;
  const hasMeta = (text ?? composedText ?? hiddenResults) !== undefined || hasOwnError(node);
  const isMounted = isDisplayed(node) || node.listeners?.size || node.rules?.size;
  // An optional field that the user has passed over stays touched. A key that has gone does not.
  const staysTouched = isTouched && !node.hasLostValue;
  return Boolean(
    hasMeta || isMounted || node.textHolders?.size || pendingValidators || staysTouched,
  );
}

export class Pruner {
  readonly #root: FormNode;
  readonly #referencedNodes: () => object[];
  /** How many nodes the last walk had to look at and keep. */
  #size = 0;

  /** `referencedNodes` gives those that other parts of the form still hold. */
  constructor(root: FormNode, referencedNodes: () => object[]) {
    this.#root = root;
    this.#referencedNodes = referencedNodes;
  }

  /** It waits for the end of the batch, when no operation is holding a node. */
  pruneIfDue(): void {
    if (this.#isDue()) afterBatch(() => this.#isDue() && this.#pruneTree());
  }

  #isDue(): boolean {
    return this.#root.tree.maybeUnused * NODES_PER_UNUSED > this.#size;
  }

  #pruneTree(): void {
    const referenced = this.#referencedNodes();
    this.#size = referenced.length;
    this.#root.tree.maybeUnused = 0;
    this.#pruneBelow(this.#root, new Set(referenced));
  }

  /** Tells whether no node is left below. */
  #pruneBelow(node: FormNode, referenced: ReadonlySet<object>): boolean {
    let isEmpty = true;
    for (const child of node.childNodes) {
      const isLeaf = this.#pruneBelow(child, referenced);
      if (isLeaf && child.isMissing && !child.isRow && !referenced.has(child) && !isInUse(child)) {
        this.#drop(node, child);
      } else {
        this.#size++;
        isEmpty = false;
      }
    }
    return isEmpty;
  }

  #drop(parent: FormNode, child: FormNode): void {
    setMeta(child, { isTouched: undefined });
    // The parent must take in the child's last write before it forgets the child.
    parent.setValue(parent.value);
    parent.children?.delete(digitsToIndex(child.key));
    for (const [signature, view] of parent.views ?? [])
      if (view === child) parent.views?.delete(signature);
    // A component that has rendered with this node, and has yet to subscribe, then looks again.
    this.#root.version++;
  }
}
