// The value of the entries that share one name.
import { isObject } from '@optics/internal';
import { orDefault } from '../dom/inputs/choices.js';
import { convertedValue, isEmptyEntry, valueOfEntry } from './entry-value.js';
import {
  converterOf,
  expectsNull,
  isChoice,
  partOf,
  readerOf,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { offerToReader } from './offers.js';
import type { Entry, Posted } from './posted.js';
import type { Reading } from './reading.js';

/**
 * Several inputs may share a place, as a day and a time share a Date, or a checkbox and the hidden
 * input that says no for it. Each builds on the last, and neither a blank nor a no undoes another.
 */
export function singleValueOf(
  entries: readonly Entry[],
  expected: Expectation,
  reading: Reading,
): unknown {
  const convert = converterOf(expected);
  const filled = entries.filter((entry) => !isEmptyEntry(entry));
  let value = expected.initial;
  let hasTick = false;
  for (const entry of filled.length > 0 ? filled : entries) {
    const outcome = convert
      ? convertedValue(entry, expected, convert)
      : valueOfEntry(entry, expected, value);
    if (!outcome.ok) {
      reading.unparsed.push([expected.trail, { type: 'parse', message: outcome.error }]);
      return expected.initial ?? null;
    }
    value = outcome.value;
    hasTick ||= value === true;
  }
  return value === false ? hasTick : value;
}

/**
 * A blank keeps its place, so that the columns of a table stay in step. It stands for no member
 * where it is all there is, among files, or among listed choices, unless a member may be `null`.
 */
function isMember(entry: Entry, member: Expectation, isAlone: boolean): boolean {
  if (!isEmptyEntry(entry) || expectsNull(member)) return true;
  const isFile = typeof entry !== 'string' || typesExpected(member)[0] === 'file';
  return !isAlone && !isFile && !isChoice(member);
}

/** Choices have no order. With no schema, members that are all different are taken for choices. */
function areChoices(members: readonly unknown[], posted: Posted, expected: Expectation): boolean {
  const member = partOf(expected, 0);
  if (posted.isList || readerOf(member) || new Set(members).size < members.length) return false;
  const isPlain = members.every((it) => it !== null && it !== '' && !isObject(it));
  return isPlain && (member.alternatives.length === 0 || isChoice(member));
}

/** A group of checkboxes, a multi-select, some files or a column of inputs. It may have no members. */
export function membersOf(posted: Posted, expected: Expectation, reading: Reading): unknown {
  const members: unknown[] = [];
  for (const entry of posted.ownEntries) {
    const member = partOf(expected, members.length);
    if (!isMember(entry, member, posted.ownEntries.length === 1)) continue;
    const read = (it: Reading): unknown => singleValueOf([entry], member, it);
    members.push(
      offerToReader({ ownEntries: [entry], isList: false }, member, reading, read) ?? null,
    );
  }
  if (members.length === 0) return undefined;
  return areChoices(members, posted, expected) ? orDefault(members, expected.initial) : members;
}
