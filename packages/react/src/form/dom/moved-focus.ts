// React gives new elements to a row that moves to another list, as by a colleague's edit. This takes
// the focus and the caret along, or what the user types next would be lost.
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { successorsIn } from '../engine/saving/successors.js';
import { carryCaret } from './caret.js';
import { requestFocus } from './focus.js';
import { pageOf, type Focused } from './page.js';

export function followMovedRow(form: FormModel, { binding, input }: Focused): void {
  const node = successorsIn(form.root)(binding.node);
  const page = pageOf(form);
  // One that is shown already is another row with the same id.
  if (!node || page.bindings.some((other) => other.node === node)) return;
  const putCaret = carryCaret(input);
  requestFocus(form, new PathAccessor(form, node), () => {
    const { focused } = page;
    if (focused?.binding.node === node) putCaret(focused.input);
  });
}
