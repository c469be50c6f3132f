// Finds the nodes with some kind of meta, at or below any node, without a search of the form.
import type { FormNode, IndexName } from '../tree/node.js';

type Test = (node: FormNode) => unknown;

class NodeIndex {
  readonly #name: IndexName;
  readonly #passes: Test;
  readonly #isBarrier: Test | undefined;

  /** What lies at or below a barrier is not found from above it. */
  constructor(name: IndexName, passes: Test, isBarrier?: Test) {
    this.#name = name;
    this.#passes = passes;
    this.#isBarrier = isBarrier;
  }

  hasAny(top: FormNode): boolean {
    return Boolean(this.#passes(top) || top.indexed?.[this.#name]?.size);
  }

  /** The children that lead to a node that passes. */
  childrenOf(node: FormNode): FormNode[] {
    return [...(node.indexed?.[this.#name] ?? [])];
  }

  /** Parents come first. */
  all(top: FormNode): FormNode[] {
    const below = this.childrenOf(top).flatMap((child) => this.all(child));
    return this.#passes(top) ? [top, ...below] : below;
  }

  /** For when a node may have started or stopped to pass, to be a barrier, or to be in its list. */
  update(node: FormNode): void {
    const { parent } = node;
    if (!parent) return;
    const belongs = !node.isRemoved && !this.#isBarrier?.(node) && this.hasAny(node);
    if (belongs === Boolean(parent.indexed?.[this.#name]?.has(node))) return;
    const siblings = ((parent.indexed ??= {})[this.#name] ??= new Set());
    if (belongs) siblings.add(node);
    else siblings.delete(node);
    this.update(parent);
  }
}

export const hasOwnError = (node: FormNode): boolean => node.errors.length > 0;

/** Whether a mounted component shows the errors of a node. */
export const isDisplayed = (node: FormNode): boolean => node.displays > 0;

export const withError = /* @__PURE__ */ new NodeIndex('error', hasOwnError);

/** The errors that a node has to show: its own, and those below it that no other component shows. */
export const withErrorToShow = /* @__PURE__ */ new NodeIndex(
  'unclaimedError',
  hasOwnError,
  isDisplayed,
);

export const touched = /* @__PURE__ */ new NodeIndex('touched', (node) => node.meta.isTouched);

export const withParseError = /* @__PURE__ */ new NodeIndex(
  'parseError',
  (node) => node.meta.parseError,
);

export const validating = /* @__PURE__ */ new NodeIndex(
  'validating',
  (node) => node.meta.pendingValidators,
);

/** For new meta, or for a row that came or went. */
export function updateIndexes(node: FormNode): void {
  for (const index of [withError, withErrorToShow, touched, withParseError, validating])
    index.update(node);
}
