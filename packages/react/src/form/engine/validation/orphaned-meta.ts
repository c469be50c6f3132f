// When a field goes, its errors go too: one that the user cannot see or mend must not block a submit.
import { isDisplayed } from '../meta/indexes.js';
import { setMeta } from '../meta/set-meta.js';
import { NO_TEXT } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import type { Rule } from '../tree/rule.js';
import { rulesOf } from './rules.js';

const showsAnything = (node: FormNode): boolean => node.subtree.some(isDisplayed);

/** A row of which nothing is mounted while its list is, as in a paged table or a virtual list. */
function isOffPage(row: FormNode): boolean {
  const list = row.parent;
  if (!list || !row.isRow || showsAnything(row)) return false;
  return isDisplayed(list) || list.childNodes.some(showsAnything);
}

/** Makes a parse error show that has waited for the user to finish typing. */
export function showParseError(node: FormNode): void {
  const { pendingParseError } = node.meta;
  if (pendingParseError)
    setMeta(node, { parseError: pendingParseError, pendingParseError: undefined });
}

function dropOrphanedText(node: FormNode): void {
  if (node.meta.text === undefined) return;
  if ([...(node.textHolders ?? [])].some((holder) => holder.holdsText())) return;
  if (node.lineage.some(isOffPage)) showParseError(node);
  else setMeta(node, NO_TEXT);
}

/**
 * Drops the meta of a node that no mounted field stands behind. With `keepsForReturn`, the results of
 * its validators count again when the field comes back.
 */
export function dropOrphanedMeta(node: FormNode, keepsForReturn = false): void {
  const { validatorResults, warningResults } = node.meta;
  const lacks = (kind: Rule['kind']): boolean => !rulesOf(node).some((rule) => rule.kind === kind);
  dropOrphanedText(node);
  if (warningResults && lacks('warn')) setMeta(node, { warningResults: undefined });
  if (validatorResults && lacks('validate')) {
    const hiddenResults = keepsForReturn ? validatorResults : undefined;
    setMeta(node, { validatorResults: undefined, hiddenResults });
  }
}
