// A browser puts the caret at the end of an input whose text is replaced, as by a server's answer.
// This puts it back where the user was typing.
import type { FormModel } from '../engine/form-model.js';
import { requestRender } from '../engine/operations/mounting.js';
import type { Binding } from './binding.js';
import { currentEvent } from './current-events.js';
import { hasFocus, type Input } from './elements.js';
import { convertedText } from './inputs/converted.js';

interface Selection {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  readonly direction: Input['selectionDirection'];
}

/** There is one caret, so one selection is saved at most. */
let saved: { form: FormModel; input: Input; selection: Selection } | undefined;

/** A `select` has no caret, and a number input does not tell where its own is. */
function selectionOf(input: Input): Selection | undefined {
  const { value: text, selectionStart: start, selectionEnd: end, selectionDirection } = input;
  if (start == null || end == null) return undefined;
  return { text, start, end, direction: selectionDirection };
}

/** Whether React is about to give an input other text than it has. */
function isReplaced({ field, node, converter }: Binding, input: Input): boolean {
  const value = field.read();
  if (node.meta.composedText !== undefined) return false;
  if (converter) return convertedText(converter, value, node.meta) !== input.value;
  return typeof value === 'string' && value !== input.value;
}

/** Call it for the focused input when its form has changed, before React shows that. */
export function saveCaret(binding: Binding, input: Input): void {
  // While the user types, the browser, a mask or the handler decides where the caret goes.
  if (currentEvent('input')) return;
  const selection = selectionOf(input);
  if (!selection || !isReplaced(binding, input)) return;
  const isRequested = saved?.input === input;
  saved = { form: binding.field.form, input, selection };
  if (!isRequested) requestRender(binding.node);
}

const isSpace = (character = ''): boolean => /\s/.test(character);

/** Servers change the case and the spaces of a text, and a colleague may have added to it. */
function offsetAfterChange(offset: number, before: string, after: string): number {
  const [old, next] = [before.toLowerCase(), after.toLowerCase()];
  if (offset === before.length) return after.length;
  if (next.startsWith(old.slice(0, offset))) return offset;
  if (next.endsWith(old.slice(offset))) return after.length - (before.length - offset);

  let letters = before.slice(0, offset).replace(/\s/g, '').length;
  let index = 0;
  for (; letters > 0 && index < after.length; index++) if (!isSpace(after[index])) letters--;
  return isSpace(before[offset - 1]) && isSpace(after[index]) ? index + 1 : index;
}

function select(input: Input, { text, start, end, direction }: Selection): void {
  const move = (offset: number): number => offsetAfterChange(offset, text, input.value);
  input.setSelectionRange(move(start), move(end), direction ?? undefined);
}

/** Notes where the caret is, and gives the function that puts it there in another input. */
export function carryCaret(from: Input): (to: Input) => void {
  const selection = selectionOf(from);
  return (to) => {
    if (selection && selectionOf(to)) select(to, selection);
  };
}

/** Call it in an effect. */
export function restoreCaret(form: FormModel): void {
  if (saved?.form !== form) return;
  const { input, selection } = saved;
  saved = undefined;
  if (input.value !== selection.text && hasFocus(input)) select(input, selection);
}
