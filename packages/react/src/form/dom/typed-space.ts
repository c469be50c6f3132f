import { setByKeys } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../engine/form-model.js';
import { amendValues } from '../engine/operations/undo.js';
import { pageOf } from './page.js';

/**
 * Runs a change that may trim text. The input that has the focus keeps the space at its end, or a
 * form that saves as the user types would run their words together.
 */
export function keepingTypedSpace(form: FormModel, change: () => void): void {
  const node = pageOf(form).focused?.binding.node;
  const typed = node?.value;
  batch(() => {
    change();
    if (typeof typed === 'string' && node?.isAttached && node.value === typed.trimEnd())
      amendValues(form, setByKeys(node.path, typed, form.root.value), new Set());
  });
}
