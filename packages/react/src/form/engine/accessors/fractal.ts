// A field as the triple `{ value, error, touched }`, to read and to write.
import { batch } from '@optics/core/store';
import { isContainer, own, type Keyed } from '@optics/internal';
import { cachedTree, EMPTY_TREE, type TreeAt } from '../meta/trees.js';
import { replaceErrors } from '../operations/errors.js';
import { setTouched } from '../operations/blur.js';
import { errorsIn, type Meta } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import type { Accessor } from './accessor.js';

export interface Triple {
  readonly value: unknown;
  readonly error: unknown;
  readonly touched: unknown;
}

/** The parts of trees that only lead to other parts. A user's error may be an object or a list too. */
const branches = new WeakSet();

const treeOfMeta = (build: (meta: Meta, below: Keyed | undefined) => unknown): TreeAt =>
  cachedTree({
    versionOf: (node) => node.version,
    childrenOf: (node) => node.childNodes,
    build(node, below) {
      if (below) branches.add(below);
      return build(node.meta, below);
    },
  });

// A validator's `null` is kept, since errors are what it returned.
const errorsAt = /* @__PURE__ */ treeOfMeta(
  (meta, below) =>
    errorsIn(meta)[0] ?? below ?? [...(meta.validatorResults?.values() ?? [])].at(-1),
);
const touchedAt = /* @__PURE__ */ treeOfMeta((meta, below) => below ?? meta.isTouched);

export function readTriple(field: Accessor): Triple {
  const node = field.node();
  const none = node.parent ? undefined : EMPTY_TREE;
  const error = errorsAt(node);
  return {
    value: field.read(),
    error: error === undefined ? none : error,
    touched: touchedAt(node) ?? none,
  };
}

/** Makes the meta below a node match a tree. Parts that are as `treeAt` gave them stay untouched. */
function assign(
  node: FormNode,
  tree: unknown,
  treeAt: TreeAt,
  setLeaf: (node: FormNode, leaf: unknown) => void,
): void {
  if (tree === treeAt(node)) return;
  const descends = isContainer(tree) && isContainer(node.value);
  // A setter hands back the branch of a row that it has just removed.
  setLeaf(node, descends || (isContainer(tree) && branches.has(tree)) ? undefined : tree);
  if (descends) for (const key of Object.keys(tree)) node.child(key);
  for (const child of node.childNodes)
    assign(child, descends ? own(tree, child.key as PropertyKey) : undefined, treeAt, setLeaf);
}

/** Sets the triple outright: no validator runs. */
export function writeTriple(field: Accessor, next: Triple): void {
  batch(() => {
    if (!Object.is(next.value, field.read())) field.write(next.value, { validates: false });
    assign(field.node(), next.error, errorsAt, replaceErrors);
    assign(field.node(), next.touched, touchedAt, (node, leaf) =>
      setTouched(node, leaf as boolean | undefined),
    );
  });
}
