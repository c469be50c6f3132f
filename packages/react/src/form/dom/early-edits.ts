// What is typed into a server's HTML before React takes it over. React keeps quiet about it.
import type { FormModel } from '../engine/form-model.js';
import {
  globalDocument,
  inputsIn,
  isCheckable,
  memberOfForm,
  namesakesOf,
  optionsOf,
  setUntracked,
  type Input,
} from './elements.js';
import { hasBadText, typeOf } from './inputs/types.js';

/** The inputs that may have been edited, with their text: React wipes a textarea as it hydrates. */
const maybeEdited = new WeakMap<Input, string>();

export function noteMaybeEdited(input: Input): void {
  maybeEdited.set(input, input.value);
}

/** Nobody can type between two forms of one render. */
let hasJustLooked = false;

/** Only reads the page, so it may run in the render that hydrates, which is the last chance. */
export function lookForEarlyEdits(): void {
  const page = globalDocument();
  if (!page || hasJustLooked) return;
  hasJustLooked = true;
  queueMicrotask(() => (hasJustLooked = false));
  for (const input of inputsIn(page.documentElement)) {
    const isAsServed = input.value === input.defaultValue && input.checked === input.defaultChecked;
    if (!isAsServed || hasBadText(input)) noteMaybeEdited(input);
  }
}

const stateOf = (input: Input): string =>
  String([input.value, input.checked, optionsOf(input).map((option) => option.selected)]);

/** A browser alters defaults, as when a range has none, so compare with a copy that it has reset. */
function differsFromDefault(input: Input): boolean {
  const form = input.ownerDocument.createElement('form');
  const copy = form.appendChild(input.cloneNode(true) as Input);
  memberOfForm(form, 'reset').call(form);
  return stateOf(copy) !== stateOf(input);
}

/** Whether the input holds an edit that its field has not heard of. It says so once. */
export function takeEarlyEdit(input: Input): boolean {
  const text = maybeEdited.get(input);
  if (text === undefined) return false;
  maybeEdited.delete(input);
  if (input.localName === 'textarea' && input.value !== text) input.value = text;
  return hasBadText(input) || differsFromDefault(input);
}

/** Checking this radio would uncheck one that was picked early, and whose turn is still to come. */
export const wouldUndoEarlyEdit = (input: Input, value: unknown): boolean =>
  input.type === 'radio' &&
  input.value === String(value) &&
  namesakesOf(input).some((other) => other.checked && maybeEdited.has(other));

/** Sends the event that React missed, so that a mask or the user's own `onChange` sees it too. */
export function replayEdit(input: Input, form: FormModel): void {
  const { Event: PageEvent } = input.ownerDocument.defaultView ?? globalThis;
  const send = (type: string): boolean =>
    input.dispatchEvent(new PageEvent(type, { bubbles: true }));
  // React ignores an event unless the input differs from what a script last assigned to it.
  if (isCheckable(input)) {
    input.checked = !input.checked;
    input.click();
  } else if (typeOf(input).isTyped) {
    const version = form.root.version;
    const { value, selectionStart, selectionEnd } = input;
    input.value = input.defaultValue;
    setUntracked(input, value);
    send('input');
    // React has put the old text back, and renders the new only after this commit.
    if (form.root.version !== version) input.value = value;
    if (selectionStart !== null) input.setSelectionRange(selectionStart, selectionEnd);
  } else {
    send('change');
  }
}
