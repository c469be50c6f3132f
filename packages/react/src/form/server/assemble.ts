// Puts the values together from the tree of a post.
import { describe, digitsToIndex, isContainer, own, type Keyed } from '@optics/internal';
import {
  allowsNull,
  beganMissing,
  converterOf,
  isOpen,
  keysKnownAt,
  narrowed,
  partOf,
  typesExpected,
  type Expectation,
} from './expectation.js';
import { MAX_DEPTH, MAX_SKIPPED_ROWS } from './limits.js';
import { typedForNow } from './preprocessors.js';
import { isAboutItsParent, type Posted } from './posted.js';
import { refuse, type Reading } from './reading.js';
import { markColumns, membersOf, singleValueOf } from './repeated-names.js';
import { declaredKeysOf, typesOf } from './schemas/json-schema.js';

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
  const expectedParts = new Map([...keys].map((key) => [key, partOf(expected, key)]));
  if (posted) markColumns(posted, expectedParts);
  const parts = [...expectedParts].map(([key, part]) => {
    const entries = posted?.below.get(key);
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
  if (type !== 'object' || initial === null) return initial;
  if (initial !== undefined)
    return isContainer(initial) ? assembleRecord(undefined, expected, reading) : initial;
  return isRequiredRecord(expected) ? assembleRecord(undefined, expected, reading) : undefined;
}

/** A record of checkboxes posts nothing when none is ticked, in a new row too, which has no default. */
const isRequiredRecord = ({ alternatives, mayBeMissing, trail }: Expectation): boolean =>
  alternatives.length === 1 &&
  alternatives.flatMap(typesOf).join() === 'object' &&
  !mayBeMissing &&
  trail.length < MAX_DEPTH;

/** A converter takes one text, whatever the type of its value. */
const postedTypesOf = (expected: Expectation): string[] =>
  converterOf(expected) ? ['text'] : typesExpected(expected);

/** The value of a place that has entries under its own name. */
function assembleEntries(posted: Posted, expected: Expectation, reading: Reading): unknown {
  const types = postedTypesOf(expected);
  const mayBeList = types.length === 0 || types.includes('array');
  if (posted.isList && !mayBeList) return refuse(reading, expected, 'is not a list');
  const isList =
    types[0] === 'array' || (mayBeList && (posted.isList || posted.ownEntries.length > 1));
  if (!isList) return singleValueOf(posted.ownEntries, expected, reading);
  return membersOf(posted, expected, reading) ?? unposted(expected, reading);
}

export function assemble(posted: Posted, expected: Expectation, reading: Reading): unknown {
  const { ownEntries, below } = posted;
  if (ownEntries.length > 0) {
    const isAside = ([key, part]: [string, Posted]): boolean =>
      isAboutItsParent(key, part) && !keysKnownAt(expected)(key);
    return [...below].every(isAside)
      ? typedForNow(posted, expected, reading, (it) => assembleEntries(posted, expected, it))
      : refuse(reading, expected, 'has both a value and parts');
  }

  const types = postedTypesOf(expected);
  const [first] = below.values();
  if (!first) return unposted(expected, reading);
  const spelt = first.isIndexed ? 'array' : 'object';
  const isUndescribed = isOpen(expected) && expected.sample == null && !converterOf(expected);
  const type =
    types.length === 0 || types.includes(spelt) || isUndescribed
      ? spelt
      : types.find((other) => other === 'array' || other === 'object');
  if (!type) return refuse(reading, expected, 'has no parts');
  return type === 'array'
    ? assembleList(posted, expected, reading)
    : assembleRecord(posted, expected, reading);
}
