// What React's refs and effects call, as a form and its inputs come, render and go.
import type { FormModel } from '../engine/form-model.js';
import type { Binding } from './binding.js';
import { restoreCaret } from './caret.js';
import { globalDocument, isElement, rootOf } from './elements.js';
import { dropFocusRequest, focusAfterCommit } from './focus.js';
import { followMovedRow } from './moved-focus.js';
import { pageOf } from './page.js';
import { listenTo } from './root-listeners.js';

/** For an effect of the form's owner. It gives the function that closes the form again. */
export function openForm(form: FormModel): () => void {
  const page = globalDocument();
  if (page) listenTo(page);
  pageOf(form).onFocusedRowGone = (focused): void => followMovedRow(form, focused);
  return () => dropFocusRequest(form);
}

/** For an effect of each component with an input, when its node has asked for a render. */
export function afterCommit(form: FormModel): void {
  restoreCaret(form);
  focusAfterCommit(form);
}

export type Ref = (element: object | null) => void;

/** The binding is asked for when the first element comes. */
export function refOf(bind: () => Binding): Ref {
  let binding: Binding | undefined;
  return (element) => {
    if (!element) {
      if (binding) pageOf(binding.field.form).detach(binding);
      return;
    }
    // It may lie in a frame or a shadow root.
    if (isElement(element)) listenTo(rootOf(element));
    binding ??= bind();
    pageOf(binding.field.form).attach(binding, element);
  };
}
