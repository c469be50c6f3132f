// What forms hear from a document or a shadow root, beside React's events. One set of listeners
// serves all forms.
import { bindingOf } from './binding.js';
import {
  endComposition,
  finishCommit,
  startComposition,
  updateComposition,
} from './composition.js';
import { noteEvent } from './current-events.js';
import { noteMaybeEdited } from './early-edits.js';
import type { Input } from './elements.js';
import { targetOf } from './events.js';
import { afterResetHandlers, beforeReset, onClick, onSubmit } from './native-reset.js';

function onInput(input: Input, event: Event): void {
  noteEvent(event);
  updateComposition(input);
  const binding = bindingOf(input);
  if (binding) binding.checkText(input);
  // It may lie in a part of the page that has yet to hydrate.
  else noteMaybeEdited(input);
}

const onTarget =
  (handle: (input: Input, event: Event) => void) =>
  (event: Event): void => {
    const input = targetOf(event);
    if (input) handle(input, event);
  };

const heard = new WeakSet<EventTarget>();

export function listenTo(root: EventTarget): void {
  if (heard.has(root)) return;
  heard.add(root);
  // These run before React's handlers.
  const capturing = {
    input: onTarget(onInput),
    // Half a date sends no `input`.
    keyup: onTarget((input) => bindingOf(input)?.checkText(input)),
    compositionstart: onTarget(startComposition),
    compositionend: onTarget(endComposition),
    click: onClick,
    submit: onSubmit,
    reset: beforeReset,
  };
  for (const [type, listener] of Object.entries(capturing))
    root.addEventListener(type, listener, true);
  root.addEventListener('input', onTarget(finishCommit));
  root.addEventListener('reset', afterResetHandlers);
}
