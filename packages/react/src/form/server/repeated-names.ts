// The value of the entries that share one name.
import { cached, isObject } from '@optics/internal';
import { orDefault } from '../dom/inputs/choices.js';
import { convertedValue, isEmptyEntry, valueOfEntry } from './entry-value.js';
import {
  converterOf,
  expectsNull,
  isChoice,
  partOf,
  preprocessorOf,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { typedForNow } from './preprocessors.js';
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

/** A hidden input may post a blank ahead of some checkboxes, so that their name is never missing. */
const mayBeCheckboxes = ({ ownEntries }: Posted, member: Expectation): boolean =>
  !expectsNull(member) && (ownEntries.length === 1 || ownEntries.findLastIndex(isEmptyEntry) === 0);

/** Lists beside one another that have as many entries are the columns of a table. */
export function markColumns({ below }: Posted, expected: Expectation): void {
  const byLength = new Map<number, (readonly [Posted, Expectation])[]>();
  for (const [key, posted] of below) {
    const { length } = posted.ownEntries;
    const list = partOf(expected, key);
    const [type = length > 1 ? 'array' : 'string'] = typesExpected(list);
    if (length > 0 && type === 'array')
      cached(byLength, length, () => []).push([posted, partOf(list, 0)]);
  }
  for (const lists of byLength.values()) {
    if (lists.length === 1 || lists.every((list) => mayBeCheckboxes(...list))) continue;
    for (const [posted] of lists) posted.isColumn = true;
  }
}

/** A blank keeps its place in a column, or where a member may be `null`. Elsewhere it is no choice. */
function isMember(entry: Entry, { isColumn }: Posted, member: Expectation): boolean {
  if (!isEmptyEntry(entry) || expectsNull(member)) return true;
  return isColumn === true && typeof entry === 'string' && typesExpected(member)[0] !== 'file';
}

/** Choices have no order. Unless the schema gives their type, members that all differ count as choices. */
function areChoices(members: readonly unknown[], posted: Posted, expected: Expectation): boolean {
  const member = partOf(expected, 0);
  if (posted.isList || posted.isColumn || preprocessorOf(member)) return false;
  const arePlain = members.every((it) => it !== null && !isObject(it));
  const allDiffer = new Set(members).size === members.length;
  return arePlain && allDiffer && (member.alternatives.length === 0 || isChoice(member));
}

/** A group of checkboxes, a multi-select, some files or a column of inputs. It may have no members. */
export function membersOf(posted: Posted, expected: Expectation, reading: Reading): unknown {
  const members: unknown[] = [];
  for (const entry of posted.ownEntries) {
    const member = partOf(expected, members.length);
    if (!isMember(entry, posted, member)) continue;
    const read = (it: Reading): unknown => singleValueOf([entry], member, it);
    members.push(
      typedForNow({ ownEntries: [entry], isList: false }, member, reading, read) ?? null,
    );
  }
  if (members.length === 0) return undefined;
  return areChoices(members, posted, expected) ? orDefault(members, expected.initial) : members;
}
