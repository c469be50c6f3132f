import type { SingleStep } from '../../model/step.js';
import { prop } from '../../steps/prop.js';
import { FocusNode, type NodeFactory } from './focus-node.js';

/**
 * Nodes that mostly serve one write each, so that a full cache would cost more than the writes do. But
 * the paths of a loop are alike, and each borrows what it can from the one before.
 */
export class TemporaryNodes implements NodeFactory {
  /** For each depth, the node that `under` made last. */
  readonly #last: FocusNode[] = [];
  readonly #onUse: () => void;

  constructor(onUse: () => void) {
    this.#onUse = onUse;
  }

  below(parent: FocusNode, step: SingleStep): FocusNode {
    this.#onUse();
    return new FocusNode(parent.store, parent, step);
  }

  under(parent: FocusNode, key: unknown): FocusNode {
    this.#onUse();
    const last = this.#last[parent.depth];
    const hasSameKey = last !== undefined && last.key === key;
    if (hasSameKey && last.parent === parent) return last;
    const node = new FocusNode(parent.store, parent, hasSameKey ? last.step : prop(key));
    this.#last[parent.depth] = node;
    return node;
  }
}
