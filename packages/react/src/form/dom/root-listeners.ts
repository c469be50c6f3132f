// What a form hears from the page, beside React's events. One set of listeners serves all forms.
import type { Model } from '../engine/model.js';
import { attach, checkText, detach, ownerOf, type Binding } from './binding.js';
import { suspect } from './early-edits.js';
import { isElement, rootOf } from './elements.js';
import { targetOf } from './events.js';
import { dropFocusRequest } from './focus.js';
import { afterResetHandlers, beforeReset, onClick, onSubmit, openForms } from './native-reset.js';

function onTyping(event: Event): void {
  const input = targetOf(event);
  if (!input) return;
  if (ownerOf(input)) checkText(input);
  // It may lie in a part of the page that has yet to hydrate.
  else if (event.type === 'input') suspect(input);
}

const heard = new WeakSet<Node>();

function listenTo(root: Node): void {
  if (heard.has(root)) return;
  heard.add(root);
  root.addEventListener('input', onTyping, true);
  // Half a date sends no `input`.
  root.addEventListener('keyup', onTyping, true);
  root.addEventListener('click', onClick, true);
  root.addEventListener('submit', onSubmit, true);
  root.addEventListener('reset', beforeReset, true);
  root.addEventListener('reset', afterResetHandlers);
}

/** For an effect of the form's owner. It gives the function that closes the form again. */
export function openForm(model: Model): () => void {
  if (typeof document !== 'undefined') listenTo(document);
  openForms.add(model);
  return () => {
    openForms.delete(model);
    dropFocusRequest(model);
  };
}

export type Ref = (element: object | null) => void;

/** The binding is asked for when the first element comes. */
export function refOf(bind: () => Binding): Ref {
  let binding: Binding | undefined;
  return (element) => {
    if (!element) {
      if (binding) detach(binding);
      return;
    }
    // It may lie in a frame or a shadow root.
    if (isElement(element)) listenTo(rootOf(element));
    attach((binding ??= bind()), element);
  };
}
