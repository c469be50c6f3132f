// Puts the values together from the tree of a post.
import { describe, digitsToIndex, isContainer, isObject, own, type Keyed } from '@optics/internal';
import { orDefault } from '../dom/inputs/choices.js';
import type { Issue } from '../engine/validation/issues.js';
import { printName } from '../engine/tree/paths.js';
import { convertedValue, isEmptyEntry, valueOfEntry } from './entry-value.js';
import {
  allowsNull,
  beganMissing,
  converterOf,
  narrowed,
  partOf,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { declaredKeysOf } from './json-schema.js';
import { MAX_SKIPPED_ROWS } from './limits.js';
import type { Entry, Posted } from './posted.js';

/** What has gone wrong so far in one post. */
export interface Reading {
  /** No form could have made this post. */
  readonly problems: string[];
  /** Entries that do not parse, by their place. */
  readonly unparsed: Issue[];
  skippedRows: number;
}

/** Reports the post as malformed. The place keeps its default. */
function refuse(reading: Reading, expected: Expectation, problem: string): unknown {
  reading.problems.push(`The field ${describe(printName(expected.trail))} ${problem}`);
  return expected.initial;
}

/** Several inputs may share a place, as a day and a time share a Date. Each builds on the last. */
function assembleLeaf(entries: readonly Entry[], expected: Expectation, reading: Reading): unknown {
  const convert = converterOf(expected);
  let value = expected.initial;
  for (const entry of entries) {
    const outcome = convert
      ? convertedValue(entry, expected, convert)
      : valueOfEntry(entry, expected, value);
    if (!outcome.ok) {
      reading.unparsed.push([expected.trail, { type: 'parse', message: outcome.error }]);
      return expected.initial ?? null;
    }
    value = outcome.value;
  }
  return value;
}

/** A group of checkboxes, a multi-select or some files: one name, with an entry for each member. */
function assembleChoices(entries: Entry[], expected: Expectation, reading: Reading): unknown {
  const chosen = entries
    .filter((entry) => !isEmptyEntry(entry))
    .map((entry, index) => assembleLeaf([entry], partOf(expected, index), reading));
  if (chosen.length === 0) return unposted(expected, reading);
  return chosen.some(isObject) ? chosen : orDefault(chosen, expected.initial);
}

const isAllTicks = (posted: Posted, value: unknown): boolean =>
  posted.below.size === 0
    ? value === true
    : [...posted.below].every(([key, below]) => isAllTicks(below, own(value, key)));

function assembleList(posted: Posted, expected: Expectation, reading: Reading): unknown {
  let length = 0;
  for (const key of posted.below.keys()) {
    const index = digitsToIndex(key);
    if (typeof index !== 'number')
      return refuse(reading, expected, `is a list, and has no row ${describe(key)}`);
    length = Math.max(length, index + 1);
  }
  // A row that has only checkboxes may post nothing at all.
  reading.skippedRows += length - posted.below.size;
  if (reading.skippedRows > MAX_SKIPPED_ROWS)
    return refuse(
      reading,
      expected,
      `brings the rows that are skipped to more than ${MAX_SKIPPED_ROWS}`,
    );

  const rowAt = (index: number): unknown => {
    const row = partOf(expected, index);
    const entries = posted.below.get(String(index));
    if (entries) return assemble(entries, row, reading) ?? null;
    const isRecord = typesExpected(row)[0] === 'object';
    return (isRecord ? assembleRecord(undefined, row, reading) : unposted(row, reading)) ?? null;
  };
  const rows = Array.from({ length }, (_, index) => rowAt(index));

  // The last rows may post nothing too. A tuple has them all the same, and a list of boxes has those of its default.
  const lengths = expected.alternatives.flat().map((node) => node.prefixItems?.length ?? 0);
  if (Array.isArray(expected.initial) && isAllTicks(posted, rows))
    lengths.push(expected.initial.length);
  for (let index = length; index < Math.max(...lengths); index++) rows.push(rowAt(index));
  return rows;
}

function assembleRecord(posted: Posted | undefined, whole: Expectation, reading: Reading): Keyed {
  const expected = narrowed(whole, posted);
  // The defaults may be those of another member of a union.
  const declared = whole.alternatives.flatMap(declaredKeysOf);
  const keys = new Set([
    ...[expected.initial, expected.sample]
      .filter(isContainer)
      .flatMap(Object.keys)
      .filter((key) => !declared.includes(key)),
    ...expected.alternatives.flatMap(declaredKeysOf),
    ...(posted?.below.keys() ?? []),
  ]);
  const parts = [...keys].map((key) => {
    const entries = posted?.below.get(key);
    const part = partOf(expected, key);
    return [key, entries ? assemble(entries, part, reading) : unposted(part, reading)] as const;
  });
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined));
}

/** A browser posts nothing for a box that is not ticked, or for a list with nothing in it. */
function unposted(expected: Expectation, reading: Reading): unknown {
  const { initial, alternatives } = expected;
  if (converterOf(expected) || (beganMissing(expected) && expected.sample === undefined))
    return initial;
  const [type] = typesExpected(expected);
  const isUnanswered = initial === null;
  if (type === 'boolean') return isUnanswered ? null : false;
  if (type === 'array')
    return isUnanswered && (alternatives.length === 0 || allowsNull(expected)) ? null : [];
  const hasParts = type === 'object' && isContainer(initial);
  return hasParts ? assembleRecord(undefined, expected, reading) : initial;
}

export function assemble(posted: Posted, expected: Expectation, reading: Reading): unknown {
  const { ownEntries, below } = posted;
  const types = converterOf(expected) ? ['text'] : typesExpected(expected);
  if (ownEntries.length > 0) {
    if (below.size > 0) return refuse(reading, expected, 'has both a value and parts');
    const isGroup = ownEntries.length > 1 && (types.length === 0 || types.includes('array'));
    return isGroup || types[0] === 'array'
      ? assembleChoices(ownEntries, expected, reading)
      : assembleLeaf(ownEntries, expected, reading);
  }

  const [first] = below.values();
  if (!first) return unposted(expected, reading);
  const spelt = first.isIndexed ? 'array' : 'object';
  const type =
    types.length === 0 || types.includes(spelt)
      ? spelt
      : types.find((other) => other === 'array' || other === 'object');
  if (!type) return refuse(reading, expected, 'has no parts');
  return type === 'array'
    ? assembleList(posted, expected, reading)
    : assembleRecord(posted, expected, reading);
}
