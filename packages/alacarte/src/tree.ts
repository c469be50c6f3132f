import type { NodeType } from './node-type.js';

/** Registered, so that the ESM and the CommonJS build know each other's expressions. */
export const TREE = Symbol.for('optics.expression');

/** What an expression is made of. */
export interface Tree {
  readonly type: NodeType;
  /** One for each field of the type, in order. */
  readonly children: readonly Tree[];
  /** Only in a `Val`. */
  readonly value?: unknown;
}

export const treeOf = (expression: unknown): Tree | undefined =>
  (expression as { [TREE]?: Tree } | null | undefined)?.[TREE];

/** Folds from the leaves up, left to right. It keeps its own stack, so depth does not matter. */
export function fold<Result>(
  root: Tree,
  combine: (node: Tree, children: Result[]) => Result,
): Result {
  const stack = [{ node: root, results: [] as Result[] }];
  for (;;) {
    const { node, results } = stack.at(-1) as (typeof stack)[number];
    const child = node.children[results.length];
    if (child) {
      stack.push({ node: child, results: [] });
      continue;
    }
    const result = combine(node, results);
    stack.pop();
    const parent = stack.at(-1);
    if (!parent) return result;
    parent.results.push(result);
  }
}
