// React gives new elements to a row that moves to another list, as by a colleague's edit. This takes
// the focus and the caret along, or what the user types next would be lost.
import { rowIdOf } from '@optics/core/keys';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { RowIndex, type Address } from '../engine/saving/row-index.js';
import { rowKeyOf } from '../engine/tree/defaults.js';
import { nodeAt, type FormNode } from '../engine/tree/node.js';
import { carryCaret } from './caret.js';
import { requestFocus } from './focus.js';
import { pageOf, type Focused } from './page.js';

/** The form's values no longer lead to the node, so the ids come from its rows. */
function lastAddressOf(node: FormNode): Address {
  const ids = node.lineage
    .reverse()
    .flatMap(({ parent, isRow, value }) =>
      parent ? [isRow ? rowIdOf(value, rowKeyOf(parent)) : undefined] : [],
    );
  return { keys: node.path, ids };
}

export function followMovedRow(form: FormModel, { binding, input }: Focused): void {
  const address = lastAddressOf(binding.node);
  // Without its id, the row that has taken its index would pass for it.
  const rowDepth = address.keys.length - binding.node.lineage.findIndex(({ isRow }) => isRow) - 1;
  if (address.ids[rowDepth] === undefined) return;
  const keys = new RowIndex(form.root.value, form.settings().rowKey).locate(address);
  const node = keys && nodeAt(form.root, keys);
  const page = pageOf(form);
  // One that is shown already is another row with the same id.
  if (!node || page.bindings.some((other) => other.node === node)) return;
  const putCaret = carryCaret(input);
  requestFocus(form, new PathAccessor(form, node), () => {
    const { focused } = page;
    if (focused?.binding.node === node) putCaret(focused.input);
  });
}
