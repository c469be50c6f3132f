import type { ExpressionJSON } from './json/format.js';
import { save } from './json/save.js';
import type { NodeType } from './node-type.js';
import { TREE, type Tree } from './tree.js';

/** An immutable tree that has nodes of no other types than `Types`. */
export interface Expression<out Types extends NodeType = NodeType> {
  /** Only in the types. */
  readonly '~types': Types;
  /** The expression as plain JSON, which `injector.parse` restores. */
  toJSON(): ExpressionJSON;
}

class RuntimeExpression {
  declare readonly [TREE]: Tree;
  constructor(tree: Tree) {
    this[TREE] = tree;
  }
  toJSON(): ExpressionJSON {
    return save(this[TREE]);
  }
}

/** The caller's signature says which types the tree has. */
export const expressionOf = (tree: Tree): never => new RuntimeExpression(tree) as never;
