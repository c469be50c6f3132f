// Meta as users get it: in objects and lists that have the shape of the values.
import { cached, type Keyed } from '@optics/internal';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import { ROOT_ERROR_KEY } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import { withError } from './indexes.js';

interface TreeShape {
  /** A node's part is built again only when this has grown. At 0 it has none. */
  readonly versionOf: (node: FormNode) => number;
  readonly childrenOf: (node: FormNode) => FormNode[];
  /** Gives a node's part of the tree, from the parts of those of its children that have one. */
  readonly build: (node: FormNode, below: Keyed | undefined) => unknown;
}

interface CachedTree {
  version: number;
  tree?: unknown;
  readonly keep: (tree: unknown) => unknown;
}

export type TreeAt = (node: FormNode) => unknown;

/** Trees inherit no name, so that `errors.toString` is no error. */
const emptyRecord = (): Keyed => Object.create(null) as Keyed;

export const EMPTY_TREE = /* @__PURE__ */ Object.freeze(/* @__PURE__ */ emptyRecord());

/** Makes a function that builds the tree below a node. Unchanged parts keep their identity. */
export function cachedTree({ versionOf, childrenOf, build }: TreeShape): TreeAt {
  const cache = new WeakMap<FormNode, CachedTree>();

  const treeAt: TreeAt = (node) => {
    const version = versionOf(node);
    if (version === 0) return undefined;
    const known = cached(cache, node, (): CachedTree => ({ version: 0, keep: keepWhileAlike() }));
    if (known.version === version) return known.tree;

    let below: Keyed | undefined;
    for (const child of childrenOf(node)) {
      const part = treeAt(child);
      if (part === undefined) continue;
      below ??= node.isList ? Object.assign([], emptyRecord()) : emptyRecord();
      below[child.key as PropertyKey] = part;
    }
    known.version = version;
    known.tree = known.keep(build(node, below));
    return known.tree;
  };
  return treeAt;
}

/**
 * A container's own error sits beside those of its parts, and that of the whole form under `root`
 * too. A field of the same name goes first.
 */
export const errorTree = /* @__PURE__ */ cachedTree({
  versionOf: (node) => node.errorVersion,
  childrenOf: (node) => withError.childrenOf(node),
  build(node, below) {
    const [error] = node.errors;
    const own = error && (node.parent ? error : { ...error, [ROOT_ERROR_KEY]: error });
    return below && own ? Object.assign(below, { ...own, ...below }) : (below ?? own);
  },
});
