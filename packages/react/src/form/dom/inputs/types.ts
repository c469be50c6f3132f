// Each type of native input: the value that it stands for, and how it comes to show one.
import { isDate, isObject } from '@optics/internal';
import { namesakesOf, optionsOf, setUntracked, type Input } from '../elements.js';
import { choiceLike, hasMember, memberLike, orDefault } from './choices.js';
import { dateFrom } from './date-text.js';
import { declaredTypeOf, PERIODS, textToDate } from './dates.js';

/** What the field tells of the type that it holds. */
export interface Held {
  readonly current: unknown;
  readonly initial: unknown;
  /** The last value that was not empty. */
  readonly sample: unknown;
  /** An input shows the time of day of its Date. */
  readonly hasTimeInput: boolean;
}

export interface InputType {
  readonly read: (input: Input, held: Held) => unknown;
  /** What React cannot show through the `value` prop. */
  readonly show?: (input: Input, value: unknown) => void;
  /** It changes a character at a time. */
  readonly isTyped?: true;
  /** The browser may fail to parse its text. */
  readonly isParsed?: true;
}

/** Also for an adapter's `{ value }` or `{ checked }`, which has no type. */
export const TEXT: InputType = {
  isTyped: true,
  read: (input: Partial<Input>) => ('value' in input ? input.value : input.checked),
};

const NUMBER: InputType = {
  isTyped: true,
  isParsed: true,
  read: (input) => (input.value === '' ? null : Number(input.value)),
};

export const DATE: InputType = {
  isTyped: true,
  isParsed: true,
  read(input, { sample, hasTimeInput }) {
    if (!isDate(sample)) return input.value;
    if (!input.value) return null;
    const period = PERIODS[declaredTypeOf(input)];
    const format = { type: input.type, step: input.step, hasTimeInput };
    if (!period) return textToDate(input.value, format, sample);
    return period.test(input.value) ? dateFrom(input.value, sample, hasTimeInput) : new Date(NaN);
  },
};

/** A field that has never held anything does not say, but several boxes of one name do. */
function isInGroup(input: Partial<Input>, { current, sample }: Held): boolean {
  const known = current ?? sample;
  if (known != null) return Array.isArray(known);
  return namesakesOf(input).some(
    (other) => other.type === 'checkbox' && other.value !== input.value,
  );
}

const CHECKBOX: InputType = {
  read(input, held) {
    if (!isInGroup(input, held)) return input.checked;
    const chosen = ((held.current ?? []) as unknown[]).filter(
      (item) => String(item) !== input.value,
    );
    if (input.checked) chosen.push(memberLike(held.sample, input.value));
    return orDefault(chosen, held.initial);
  },
  show(input, value) {
    input.checked = Array.isArray(value) ? hasMember(value, input.value) : Boolean(value);
  },
};

const readChoice: InputType['read'] = (input, held) => choiceLike(held.sample, input.value);

const RADIO: InputType = {
  read: readChoice,
  show(input, value) {
    if (!isObject(value)) input.checked = String(value) === input.value && value != null;
  },
};

const MANY_CHOICES: InputType = {
  read(input, held) {
    const chosen = optionsOf(input).filter((option) => option.selected);
    return orDefault(
      chosen.map((option) => memberLike(held.sample, option.value)),
      held.initial,
    );
  },
};

/** By its tag, since it may come from another frame. */
const isFile = (value: unknown): value is File =>
  Object.prototype.toString.call(value) === '[object File]';

const FILE: InputType = {
  read: (input) => (input.multiple ? [...(input.files ?? [])] : (input.files?.[0] ?? null)),
  show(input, value) {
    // React would clear the chosen files for differing from the empty `value` in its props.
    const set = (text: string): void => setUntracked(input, text);
    Object.defineProperty(input, 'value', { configurable: true, get: () => '', set });

    const page = input.ownerDocument.defaultView;
    const wanted = [value].flat().filter(isFile);
    const shown = [...(input.files ?? [])];
    if (wanted.length === shown.length && wanted.every((file, at) => file === shown[at])) return;
    set('');
    // jsdom has none, and it is the only way to hand files to an input.
    if (!page?.DataTransfer) return;
    const transfer = new page.DataTransfer();
    for (const file of wanted) transfer.items.add(file);
    input.files = transfer.files;
  },
};

const INPUT_TYPES: Partial<Record<string, InputType>> = {
  number: NUMBER,
  range: NUMBER,
  date: DATE,
  month: DATE,
  week: DATE,
  time: DATE,
  'datetime-local': DATE,
  checkbox: CHECKBOX,
  radio: RADIO,
  'select-one': { read: readChoice },
  'select-multiple': MANY_CHOICES,
  file: FILE,
};

export const typeOf = (input: Input): InputType => INPUT_TYPES[declaredTypeOf(input)] ?? TEXT;

/** The browser gives such text out as empty. */
export const hasBadText = (input: Partial<Input>): boolean => Boolean(input.validity?.badInput);
