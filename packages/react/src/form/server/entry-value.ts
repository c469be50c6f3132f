// The value that one entry stands for.
import { err, ok, type Result } from '@optics/core';
import { convertedText, type Converter } from '../dom/inputs/converted.js';
import { isInvalidDate } from '../dom/inputs/dates.js';
import { messageOf } from '../engine/tree/meta.js';
import { dateFrom } from './date-text.js';
import {
  allowsNull,
  beganEmpty,
  beganMissing,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { typesOf } from './json-schema.js';
import { isTicked, type Entry } from './posted.js';

type Outcome = Result<unknown, string>;

/** As a number input has it. `Number` would also take spaces, hexadecimal and `Infinity`. */
const NUMBER_TEXT = /^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?$/i;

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
  if (type === 'number') {
    const isNumber = NUMBER_TEXT.test(entry) && Number.isFinite(Number(entry));
    return isNumber ? ok(Number(entry)) : err('Expected a number');
  }
  if (type !== 'date') return err('This cannot be entered as text');
  const date = dateFrom(entry, held instanceof Date && !isInvalidDate(held) ? held : undefined);
  return isInvalidDate(date) ? err('Expected a date') : ok(date);
}

function emptyValue(expected: Expectation, types: readonly string[]): unknown {
  const [type] = types;
  if (expected.initial === '' && types.includes('string')) return '';
  if (beganEmpty(expected)) return null;
  if (type === 'boolean') return false;
  if (beganMissing(expected) && (type === 'string' || !allowsNull(expected))) return undefined;
  return type === 'string' ? '' : null;
}

/** `held` is what the place holds so far: its default, or what an earlier entry made of that. */
export function valueOfEntry(entry: Entry, expected: Expectation, held: unknown): Outcome {
  const types = typesExpected(expected);
  // JSON Schema has no words for a rule such as `instanceof File`.
  const isOpen = types.length === 0 || expected.alternatives.some((it) => typesOf(it).length === 0);
  if (isOpen && typeof entry !== 'string') types.push('file');
  if (types.length === 0) types.push('string');
  if (isEmptyEntry(entry)) return ok(emptyValue(expected, types));
  // Any text would pass for a tick, so among several types it is the last resort.
  const isWord = entry !== 'true' && entry !== 'false';
  if (isWord) types.sort((a, b) => Number(a === 'boolean') - Number(b === 'boolean'));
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
