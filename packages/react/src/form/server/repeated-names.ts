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

/** One after the other, the day could be read in UTC and the time in a zone where it is still the day before. */
function joinDayAndTime(entries: readonly Entry[], expected: Expectation): readonly Entry[] {
  if (entries.length !== 2 || converterOf(expected) || typesExpected(expected)[0] !== 'date')
    return entries;
  const [day, time] = [/^\d+-\d\d-\d\d$/, /^\d\d:[\d:.]+$/].map((pattern) =>
    entries.find((it): it is string => typeof it === 'string' && pattern.test(it)),
  );
  return day && time ? [`${day}T${time}`] : entries;
}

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
  for (const entry of filled.length > 0 ? joinDayAndTime(filled, expected) : entries) {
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

type List = readonly [posted: Posted, member: Expectation];

/** A hidden input may post a blank ahead of some checkboxes, so that their name is never missing. */
const mayBeCheckboxes = ([{ ownEntries }]: List): boolean =>
  ownEntries.length === 1 || ownEntries.findLastIndex(isEmptyEntry) === 0;

/** Groups of checkboxes may have as many ticks by chance, but none has members that may be `null`. */
const isTable = (lists: readonly List[]): boolean =>
  lists.length > 1 &&
  (lists.some(([, member]) => expectsNull(member)) ||
    (lists.every(([{ isList }]) => isList) && !lists.every(mayBeCheckboxes)));

/** Finds the lists beside one another that are the columns of a table, with an entry for each row. */
export function markColumns({ below }: Posted, parts: ReadonlyMap<string, Expectation>): void {
  const byLength = new Map<number, List[]>();
  for (const [key, list] of parts) {
    const posted = below.get(key);
    if (!posted?.ownEntries.length) continue;
    const { length } = posted.ownEntries;
    const [type = posted.isList ? 'array' : 'string'] = typesExpected(list);
    if (type === 'array') cached(byLength, length, () => []).push([posted, partOf(list, 0)]);
  }
  for (const lists of [...byLength.values()].filter(isTable))
    for (const [posted] of lists) posted.isColumn = true;
}

/** A blank keeps its place where a member may be `null`, and in a column. Elsewhere it is no choice. */
function isMember(index: number, { ownEntries, isColumn }: Posted, member: Expectation): boolean {
  const entry = ownEntries[index] as Entry;
  if (!isEmptyEntry(entry) || expectsNull(member)) return true;
  const [type = 'string'] = typesExpected(member);
  if (!isColumn || typeof entry !== 'string' || type === 'file') return false;
  // Where only an error could come of it, the first blank may still be that of a hidden input.
  return index > 0 || !(isChoice(member) || (type !== 'string' && ownEntries.length === 1));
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
  for (const [index, entry] of posted.ownEntries.entries()) {
    const member = partOf(expected, members.length);
    if (!isMember(index, posted, member)) continue;
    const read = (it: Reading): unknown => singleValueOf([entry], member, it);
    members.push(
      typedForNow({ ownEntries: [entry], isList: false }, member, reading, read) ?? null,
    );
  }
  if (members.length === 0) return undefined;
  return areChoices(members, posted, expected) ? orDefault(members, expected.initial) : members;
}
