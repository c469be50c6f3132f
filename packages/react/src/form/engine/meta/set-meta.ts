// The only code that changes a node's meta. It keeps the indexes in step, and tells the listeners.
import { sameData } from '@optics/core/keys';
import { notify } from '../tree/listeners.js';
import { fieldErrorsIn, hasBadText, type Meta } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import { hasOwnError, isDisplayed, updateIndexes } from './indexes.js';

/** Call it when the errors at or below a node change or move. */
export function bumpErrorVersion(node: FormNode): void {
  for (const above of node.lineage) above.errorVersion++;
}

function noteNewError(node: FormNode): void {
  node.tree.hasHadError = true;
  // The component that shows an error has had it too.
  for (const other of [node, node.lineage.find(isDisplayed) ?? node])
    other.meta = { ...other.meta, hasHadError: true };
}

export function replaceMeta(node: FormNode, meta: Meta): void {
  const errors = fieldErrorsIn(meta);
  if (hasBadText(node.meta) && !hasBadText(meta)) node.tree.liftedChecks++;
  node.meta = meta;
  if (!sameData(node.errors, errors)) {
    node.errors = errors;
    bumpErrorVersion(node);
    if (hasOwnError(node)) noteNewError(node);
  }
  updateIndexes(node);
  notify(node);
}

/** Changes some of a node's meta. It does nothing if all of that is so already. */
export function setMeta(node: FormNode, change: Meta): void {
  const names = Object.keys(change) as (keyof Meta)[];
  if (names.some((name) => node.meta[name] !== change[name]))
    replaceMeta(node, { ...node.meta, ...change });
}
