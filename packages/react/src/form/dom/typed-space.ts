import { sameData, setByKeys } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import type { FormModel } from '../engine/form-model.js';
import { amendValues } from '../engine/operations/undo.js';
import { tidied } from '../engine/saving/tidying.js';
import { defaultOf } from '../engine/tree/defaults.js';
import type { FormNode } from '../engine/tree/node.js';
import { hasFocus, type Input } from './elements.js';
import { pageOf } from './page.js';

const amend = (form: FormModel, node: FormNode, text: string): void =>
  batch(() => amendValues(form, setByKeys(node.path, text, form.root.value), new Set()));

/** When the user leaves the input without typing on, it takes the server's text after all. */
function trimWhenLeft(form: FormModel, node: FormNode, input: Input, typed: string): void {
  function onBlur(): void {
    // The input keeps the page's focus while the user is in another window.
    if (hasFocus(input)) return;
    input.removeEventListener('blur', onBlur);
    const isAsLeft = node.isAttached && node.value === typed;
    if (isAsLeft && defaultOf(node) === typed.trimEnd()) amend(form, node, typed.trimEnd());
  }
  input.addEventListener('blur', onBlur);
}

/**
 * Runs a change that may trim text. The input that has the focus keeps the space at its end, or a
 * form that saves as the user types would run their words together.
 */
export function keepingTypedSpace(form: FormModel, change: () => void): void {
  const { focused } = pageOf(form);
  const node = focused?.binding.node;
  const typed = node?.value;
  batch(() => {
    change();
    if (!focused || !node?.isAttached || typeof typed !== 'string') return;
    const [saved, space] = [node.value, typed.slice(typed.trimEnd().length)];
    const isTrimmed = typeof saved === 'string' && space !== '' && saved === saved.trimEnd();
    if (!isTrimmed || tidied(saved) !== tidied(typed)) return;
    amend(form, node, saved + space);
    trimWhenLeft(form, node, focused.input, saved + space);
  });
}

/** Whether such a space is all that the form has and its defaults lack. */
export function differsOnlyByTypedSpace(form: FormModel): boolean {
  const node = pageOf(form).focused?.binding.node;
  if (!node?.isAttached || typeof node.value !== 'string') return false;
  return sameData(setByKeys(node.path, node.value.trimEnd(), form.root.value), form.defaults);
}
