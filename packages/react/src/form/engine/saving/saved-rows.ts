// Which row of a server's answer each row that was sent has become.
import { cached, isObject } from '@optics/internal';
import { isPlainContainer, readKey, type Table } from '../tree/paths.js';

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

/** Servers tidy the spaces and the case of text. */
export const tidied = (value: unknown): string => String(value).replace(/\s/g, '').toLowerCase();

const isText = ([, value]: Leaf): boolean => typeof value === 'string' && tidied(value) !== '';

/** What a row is known by, from the surest to the least. Position is no guide: a server may sort. */
const CLUES: readonly ((leaf: Leaf) => boolean)[] = [
  () => true,
  isText,
  (leaf) => isText(leaf) && leaf[0].length === 1,
];

/**
 * For each row that was sent, its index among the saved ones, where that is not `known` yet. A row
 * that `isNew` may have had no key or a temporary one, so it is known by its other values.
 */
export function findSavedRows(
  sent: Table,
  saved: Table,
  known: readonly (number | undefined)[],
  isNew: (index: number) => boolean,
  rowKey: string,
): (number | undefined)[] {
  const successors = [...known];
  const printOf = (row: unknown, leaves: readonly Leaf[]): string =>
    JSON.stringify(leaves.map(([keys]) => tidied(keys.reduce(readKey, row))));

  const taken = new Set(successors);
  function arrivalsBy(leaves: readonly Leaf[]): Map<string, number[]> {
    const arrivals = new Map<string, number[]>();
    // Reversed, so that rows which are alike keep their order.
    for (const index of [...saved.keys()].reverse())
      if (saved[index] && !taken.has(index))
        cached(arrivals, printOf(saved[index], leaves), () => []).push(index);
    return arrivals;
  }

  for (const isClue of CLUES) {
    // Rows that have values under the same keys share one table.
    const tables = new Map<string, Map<string, number[]>>();
    sent.forEach((row, index) => {
      if (!row || successors[index] !== undefined || !isNew(index)) return;
      const all = leavesOf(row, rowKey);
      const leaves = all.filter(isClue);
      if (leaves.length === 0 && all.length > 0) return;
      const table = cached(tables, JSON.stringify(leaves.map(([keys]) => keys)), () =>
        arrivalsBy(leaves),
      );
      const alike = table.get(printOf(row, leaves)) ?? [];
      let arrival = alike.pop();
      while (arrival !== undefined && taken.has(arrival)) arrival = alike.pop();
      successors[index] = arrival;
      taken.add(arrival);
    });
  }
  return successors;
}
