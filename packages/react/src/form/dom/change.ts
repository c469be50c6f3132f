// What a change of an input does to its field. `useField`, `register` and `useLensField` share this.
import { batch } from '@optics/core/store';
import { fail, isDate } from '@optics/internal';
import type { Accessor } from '../engine/accessors/accessor.js';
import { keepText, keepUnfinishedText, setComposedText } from '../engine/operations/text.js';
import { dropText, type WriteOptions } from '../engine/operations/write.js';
import { DEFAULT_MESSAGE } from '../engine/tree/meta.js';
import { isDue, policyOf } from '../engine/validation/policy.js';
import { blankOf, isBeingAdded, noteBlanks, restoreBlank } from './blank.js';
import { hasFocus, isElement, type Input } from './elements.js';
import { changedInput, isEvent, nativeValueOf } from './events.js';
import type { Converter } from './inputs/converted.js';
import { isInvalidDate } from './inputs/dates.js';
import { heldBy } from './inputs/hints.js';
import { hasBadText, typeOf } from './inputs/types.js';
import { notePassword } from './passwords.js';

/** The inputs whose text the browser could not parse when it was last read. */
export const heldBadText = new WeakSet<Input>();

/** The options of a field that say what its input's text stands for. */
export interface InputOptions {
  readonly convert?: Converter | undefined;
  readonly whenEmpty?: (() => unknown) | undefined;
}

const parseErrorOf = (input: Input): string => input.validationMessage || DEFAULT_MESSAGE;

/** Makes an error of text that the browser cannot parse, in the browser's own words. */
export function rejectBadText(field: Accessor, input: Input): void {
  const node = field.node();
  if (!node.meta.parseError) keepText(field.form, node, '', parseErrorOf(input));
}

const isEmpty = (value: unknown): boolean =>
  value === '' || value === null || (Array.isArray(value) && value.length === 0);

function writeEntered(
  field: Accessor,
  value: unknown,
  { whenEmpty }: InputOptions,
  options: WriteOptions,
): void {
  noteBlanks(field);
  const blank = isEmpty(value) && (whenEmpty ? { value: whenEmpty() } : blankOf(field));
  if (blank && (whenEmpty ?? !isBeingAdded(field, blank))) {
    restoreBlank(field, blank, options);
    // To show a value such as 0 would put it in front of what the user types next.
    if (options.isTyped && !isEmpty(blank.value ?? null)) keepText(field.form, field.node(), '');
    else dropText(field.node());
  } else {
    field.write(value, options);
  }
}

function changeConverted(
  field: Accessor,
  text: string,
  convert: Converter,
  options: WriteOptions,
): void {
  const node = field.node();
  const parsed = convert.tryGet(text);
  noteBlanks(field);
  const blank = text === '' && !parsed.ok ? blankOf(field) : undefined;
  if (parsed.ok) {
    field.write(parsed.value, options);
    keepText(field.form, node, text);
  } else if (blank) {
    restoreBlank(field, blank, options);
    dropText(node);
  } else {
    // A converter's error may be anything, even falsy.
    keepText(field.form, node, text, parsed.error || DEFAULT_MESSAGE);
  }
}

function changeText(
  field: Accessor,
  text: string,
  inputOptions: InputOptions,
  options: WriteOptions,
): void {
  const { convert, whenEmpty } = inputOptions;
  if (convert && !(whenEmpty && text === '')) changeConverted(field, text, convert, options);
  else writeEntered(field, text, inputOptions, options);
}

function changeNative(
  field: Accessor,
  input: Input,
  inputOptions: InputOptions,
  options: WriteOptions,
): void {
  const node = field.node();
  const { read, isParsed } = typeOf(input);
  const value = read(input, heldBy(field));
  if (isParsed && isInvalidDate(value)) {
    keepText(field.form, node, input.value, DEFAULT_MESSAGE);
    return;
  }
  writeEntered(field, value, inputOptions, options);
  if (isDate(value) && isParsed) keepText(field.form, node, input.value);
}

/** The browser gives such text out as empty. A store has no submit to stop that, and `whenEmpty` would make it valid. */
const isEmptiedByBadText = (field: Accessor, { whenEmpty }: InputOptions): boolean =>
  !field.external && !whenEmpty;

/** Writes what an input now shows. */
export function changeFrom(field: Accessor, input: Input, inputOptions: InputOptions = {}): void {
  const { convert } = inputOptions;
  const node = field.node();
  notePassword(field, input);
  const wasRejected = heldBadText.delete(input) && node.meta.parseError;
  const isAutofilled = isElement(input) && !hasFocus(input);
  const options = {
    inputNode: node,
    isAutofilled,
    isTyped: Boolean(convert ?? typeOf(input).isTyped),
  };
  batch(() => {
    if (node.meta.composedText !== undefined) setComposedText(node, input.value);
    if (convert) changeText(field, input.value, inputOptions, options);
    else if (!hasBadText(input) || isEmptiedByBadText(field, inputOptions))
      changeNative(field, input, inputOptions, options);
    if (!hasBadText(input)) return;

    heldBadText.add(input);
    // `-` and half a date are on the way to good text, so the error waits as validation does.
    if (wasRejected || isDue(node, policyOf(field.form.settings()).onEdit))
      rejectBadText(field, input);
    else if (!node.meta.parseError) keepUnfinishedText(node, parseErrorOf(input));
  });
}

function changeTo(field: Accessor, value: unknown, inputOptions: InputOptions): void {
  const inputNode = field.node();
  if (typeof value !== 'string') field.write(value, { inputNode });
  else batch(() => changeText(field, value, inputOptions, { inputNode, isTyped: true }));
}

/** Takes an event, or else the value itself; with a converter, also the text itself. */
export function change(field: Accessor, given: unknown, inputOptions: InputOptions = {}): void {
  const input = changedInput(given, field);
  const native = nativeValueOf(given);
  if (input) changeFrom(field, input, inputOptions);
  else if (native) changeTo(field, native.value, inputOptions);
  else if (!isEvent(given)) changeTo(field, given, inputOptions);
  else if (given.target) fail('onChange', 'the event of an input, or the value itself', given);
}
