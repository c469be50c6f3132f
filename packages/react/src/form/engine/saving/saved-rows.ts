// Which row of a server's answer each row that was sent has become.
import { cached, isObject } from '@optics/internal';
import { isPlainContainer, readKey } from '../tree/paths.js';
import { tidied } from './tidying.js';

type Leaf = readonly [keys: readonly string[], value: unknown];

/** Deeper values are not compared, which also ends a cycle. */
const MAX_DEPTH = 6;

/** The values in a row that a server should hand back: neither keys, nor gaps that it may fill. */
function leavesOf(value: unknown, rowKey: string, keys: readonly string[] = []): Leaf[] {
  if (!isPlainContainer(value)) return value == null || isObject(value) ? [] : [[keys, value]];
  if (keys.length === MAX_DEPTH) return [];
  return Object.entries(value).flatMap(([key, part]) =>
    key === rowKey ? [] : leavesOf(part, rowKey, [...keys, key]),
  );
}

const isText = ([, value]: Leaf): boolean => typeof value === 'string' && tidied(value) !== '';

/** What a row is known by, from the surest to the least. Position is no guide: a server may sort. */
const CLUES: readonly ((leaf: Leaf) => boolean)[] = [
  () => true,
  isText,
  (leaf) => isText(leaf) && leaf[0].length === 1,
];

/** Each set of keys costs one pass over the server's rows, so only this many are tried for a clue. */
const MAX_SHAPES = 32;

const printOf = (row: unknown, leaves: readonly Leaf[]): string =>
  JSON.stringify(leaves.map(([keys]) => tidied(keys.reduce(readKey, row))));

/** For each row that was sent, the index of the server's new row that has its values. */
export function matchByValues(
  sent: readonly unknown[],
  arrivals: readonly unknown[],
  rowKey: string,
): (number | undefined)[] {
  const leavesByRow = sent.map((row) => leavesOf(row, rowKey));
  const isInOrder =
    sent.length === arrivals.length &&
    leavesByRow.every((leaves, at) => printOf(sent[at], leaves) === printOf(arrivals[at], leaves));
  if (isInOrder) return [...sent.keys()];

  const matches = sent.map((): number | undefined => undefined);
  const taken = new Set<number | undefined>();
  function arrivalsBy(leaves: readonly Leaf[]): Map<string, number[]> {
    const table = new Map<string, number[]>();
    // Reversed, so that rows which are alike keep their order.
    for (const index of [...arrivals.keys()].reverse())
      if (!taken.has(index)) cached(table, printOf(arrivals[index], leaves), () => []).push(index);
    return table;
  }

  for (const isClue of CLUES) {
    // Rows that have values under the same keys share one table.
    const tables = new Map<string, Map<string, number[]>>();
    leavesByRow.forEach((all, index) => {
      const leaves = all.filter(isClue);
      if (matches[index] !== undefined || (leaves.length === 0 && all.length > 0)) return;
      const shape = JSON.stringify(leaves.map(([keys]) => keys));
      if (tables.size === MAX_SHAPES && !tables.has(shape)) return;
      const table = cached(tables, shape, () => arrivalsBy(leaves));
      const alike = table.get(printOf(sent[index], leaves)) ?? [];
      let arrival = alike.pop();
      while (arrival !== undefined && taken.has(arrival)) arrival = alike.pop();
      matches[index] = arrival;
      taken.add(arrival);
    });
  }
  return matches;
}

/** Servers drop a row whose text is all empty, so the row in its place may be someone else's. */
export function isBlankRow(row: unknown, rowKey: string): boolean {
  const texts = leavesOf(row, rowKey).filter(([, value]) => typeof value === 'string');
  return texts.length > 0 && !texts.some(isText);
}
