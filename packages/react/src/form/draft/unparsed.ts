// A number or date input gives out text that it cannot parse as empty, and its field is then empty too.
// A draft has no errors, so it must leave that out, or the next page would save it as a deletion.
import { setByKeys } from '@optics/core/keys';
import { pageOf } from '../dom/page.js';
import type { FormModel } from '../engine/form-model.js';
import { withParseError } from '../engine/meta/indexes.js';
import { defaultOf } from '../engine/tree/defaults.js';
import { hasBadText } from '../engine/tree/meta.js';
import type { FormNode } from '../engine/tree/node.js';

const isEmptiedByText = ({ meta, value, isAttached }: FormNode): boolean =>
  isAttached && hasBadText(meta) && meta.text === '' && (value === null || value === '');

/** Text that is only unfinished has no error yet, and is found by its input. */
export function withUnparsedText(form: FormModel): FormNode[] {
  const shown = pageOf(form).bindings.map(({ node }) => node);
  return [...new Set([...shown, ...withParseError.all(form.root)].filter(isEmptiedByText))];
}

/** A field with no default, as in a new row, has nothing on the server to delete. */
export const withoutEditsOf = (nodes: readonly FormNode[], values: unknown): unknown =>
  nodes
    .filter((node) => defaultOf(node) !== undefined)
    .reduce((result, node) => setByKeys(node.path, defaultOf(node), result), values);
