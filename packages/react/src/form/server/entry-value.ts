// The value that one entry stands for.
import { err, ok, type Result } from '@optics/core';
import { isDate } from '@optics/internal';
import { convertedText, type Converter } from '../dom/inputs/converted.js';
import { dateFrom } from '../dom/inputs/date-text.js';
import { isInvalidDate } from '../dom/inputs/dates.js';
import { messageOf } from '../engine/tree/meta.js';
import {
  allowsNull,
  beganEmpty,
  beganMissing,
  expectsNull,
  isOpen,
  mayBeText,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { MAX_DIGITS, TOO_MANY_DIGITS } from './limits.js';
import { isTicked, isYesOrNo, type Entry } from './posted.js';

type Outcome = Result<unknown, string>;

/** As a number input has it. `Number` would also take spaces, hexadecimal and `Infinity`. */
const NUMBER_TEXT = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

const INTEGER_TEXT = /^-?\d+$/;

function asNumber(text: string): Outcome {
  const number = Number(text);
  if (!NUMBER_TEXT.test(text) || !Number.isFinite(number)) return err('Expected a number');
  // Rounded, a long id would be that of something else.
  const isExact =
    Number.isSafeInteger(number) ||
    !INTEGER_TEXT.test(text) ||
    text === String(number) ||
    BigInt(text) === BigInt(number);
  return isExact ? ok(number) : err(TOO_MANY_DIGITS);
}

function asBigInt(text: string): Outcome {
  if (!INTEGER_TEXT.test(text)) return err('Expected a whole number');
  return text.length > MAX_DIGITS ? err(TOO_MANY_DIGITS) : ok(BigInt(text));
}

/** A file input with nothing chosen posts a file with no content, which servers name in three ways. */
export const isEmptyEntry = (entry: Entry): boolean =>
  typeof entry === 'string'
    ? entry === ''
    : entry.size === 0 && ['', 'blob', 'undefined'].includes((entry as Partial<File>).name ?? '');

function asType(type: string, entry: Entry, held: unknown): Outcome {
  if (type === 'file') return typeof entry === 'string' ? err('Expected a file') : ok(entry);
  if (typeof entry !== 'string') return err('Expected text, not a file');
  if (type === 'string') return ok(entry);
  if (type === 'boolean') return ok(isTicked(entry));
  if (type === 'number') return asNumber(entry);
  if (type === 'bigint') return asBigInt(entry);
  if (type !== 'date') return err('This cannot be entered as text');
  const date = dateFrom(entry, isDate(held) && !isInvalidDate(held) ? held : undefined);
  return isInvalidDate(date) ? err('Expected a date') : ok(date);
}

function emptyValue(expected: Expectation, types: readonly string[]): unknown {
  const [type] = types;
  if (expected.initial === '' && types.includes('string')) return '';
  if (beganEmpty(expected)) return null;
  if (type === 'boolean') return false;
  if (beganMissing(expected) && (type === 'string' || !allowsNull(expected))) return undefined;
  // The empty option of a select is none of its choices.
  const isNoChoice = expectsNull(expected) && !mayBeText(expected, '');
  return type === 'string' && !isNoChoice ? '' : null;
}

const tryLast = (types: string[], last: string): void =>
  void types.sort((a, b) => Number(a === last) - Number(b === last));

/** `held` is what the place holds so far: its default, or what an earlier entry made of that. */
export function valueOfEntry(entry: Entry, expected: Expectation, held: unknown): Outcome {
  const types = typesExpected(expected);
  if ((types.length === 0 || isOpen(expected)) && typeof entry !== 'string') types.push('file');
  if (types.length === 0) types.push('string');
  if (isEmptyEntry(entry)) return ok(emptyValue(expected, types));
  const isBox = entry === 'on' && typeof expected.initial === 'boolean';
  if (typeof entry === 'string' && entry !== 'true' && entry !== 'false' && !isBox) {
    // Any text would pass for a tick, so among several types it is the last resort.
    tryLast(types, 'boolean');
    if (isYesOrNo(entry) && !mayBeText(expected, entry)) tryLast(types, 'string');
  }
  const outcomes = types.map((type) => asType(type, entry, held ?? expected.sample));
  return outcomes.find((outcome) => outcome.ok) ?? (outcomes[0] as Outcome);
}

export function convertedValue(entry: Entry, expected: Expectation, convert: Converter): Outcome {
  if (typeof entry !== 'string') return err('Expected text, not a file');
  // Text that was not edited may be a rounded spelling of the default.
  if (expected.initial !== undefined && entry === convertedText(convert, expected.initial, {}))
    return ok(expected.initial);
  if (entry === '' && beganEmpty(expected)) return ok(null);
  if (entry === '' && beganMissing(expected)) return ok(undefined);
  const parsed = convert.tryGet(entry);
  return parsed.ok ? parsed : err(messageOf(parsed.error));
}
