// React gives new elements to a row that moves to another list, as by a colleague's edit. This takes
// the focus and the caret along, or what the user types next would be lost.
import type { FormModel } from '../engine/form-model.js';
import { successorsIn } from '../engine/saving/successors.js';
import type { FormNode } from '../engine/tree/node.js';
import { carryCaret } from './caret.js';
import { byPosition, hasFocus, type Input } from './elements.js';
import { awaitsFocus, dropFocusRequest, focusLater } from './focus.js';
import { pageOf, type Focused } from './page.js';

/** A node may have several, such as radios, or a day and a time. */
const inputsOf = (form: FormModel, node: FormNode): Input[] =>
  pageOf(form)
    .bindings.flatMap((binding) => (binding.node === node ? binding.inputs : []))
    .sort(byPosition);

export function followMovedRow(form: FormModel, { binding, input }: Focused): void {
  // The program has asked for the focus itself, or an earlier write of this update has come here.
  if (awaitsFocus(form)) return;
  const shown = new Set(pageOf(form).bindings.map(({ node }) => node));
  const index = inputsOf(form, binding.node).indexOf(input);
  const putCaret = carryCaret(input);
  let node: FormNode | undefined;
  // The search reads all values, so it waits until a loop of list operations has ended.
  focusLater(form, () => {
    node ??= successorsIn(form.root)(binding.node);
    const isUntaken = hasFocus(input) || input.ownerDocument.activeElement?.matches('body');
    // One that was shown already is another row with the same id.
    if (!node || shown.has(node) || !isUntaken) {
      dropFocusRequest(form);
      return;
    }
    const next = inputsOf(form, node)[index];
    next?.focus();
    if (!next || !hasFocus(next)) return;
    putCaret(next);
    dropFocusRequest(form);
  });
}
