// Rows by id. A list never changes, so what one search has found serves all who ask next.
import { entriesOf } from '../data/elements.js';
import { readProperty } from '../data/properties.js';
import { NONE, orUndefined } from '../model/markers.js';
import type { Read, SingleStep } from '../model/step.js';
import { isObject, isPlainArray } from '../model/values.js';

/** A Map takes `-0` for `0`, and `findBy` does not. */
const NEGATIVE_ZERO = {};
const asMapKey = (id: unknown): unknown => (Object.is(id, -0) ? NEGATIVE_ZERO : id);

/** What a step of `findBy` looks for. */
export class Sought {
  readonly property: PropertyKey;
  readonly id: unknown;
  /** Goes through a list from its start. */
  readonly scan: Read;

  constructor({ args, read }: SingleStep) {
    this.property = args[0] as PropertyKey;
    this.id = asMapKey(args[1]);
    this.scan = read;
  }
}

/** The id under which a row is found, or `NONE` for what is no row. */
export const idOf = (row: unknown, property: PropertyKey): unknown =>
  isObject(row) ? asMapKey(orUndefined(readProperty(row, property))) : NONE;

const rowsOf = (list: unknown): readonly unknown[] =>
  isPlainArray(list) ? list : entriesOf(list).map(([, row]) => row);

/** The first row of each id, as far as it has been looked for. */
interface Table {
  readonly rows: Map<unknown, unknown>;
  isComplete: boolean;
}

/** Filling a table costs about as much as this many scans. Most writes need only one. */
const MAX_SCANS = 16;

const tables = new WeakMap<object, Map<PropertyKey, Table>>();

function tableOf(list: object, property: PropertyKey): Table {
  const byProperty = tables.get(list) ?? new Map<PropertyKey, Table>();
  let table = byProperty.get(property);
  if (!table) {
    table = { rows: new Map(), isComplete: false };
    tables.set(list, byProperty.set(property, table));
  }
  return table;
}

/** As the step's own read, but all the searches of one list together take linear time. */
export function findRow(list: object, { property, id, scan }: Sought): unknown {
  const table = tableOf(list, property);
  const { rows } = table;
  if (!table.isComplete && !rows.has(id)) {
    if (rows.size < MAX_SCANS) {
      rows.set(id, scan(list));
    } else {
      for (const row of rowsOf(list)) {
        const rowId = idOf(row, property);
        if (!rows.has(rowId)) rows.set(rowId, row);
      }
      table.isComplete = true;
    }
  }
  return rows.get(id) ?? NONE;
}

/**
 * The rows of both lists, less those that kept their place. An id that none of them has finds the
 * same row in both, even if it repeats.
 */
export function rowsThatDiffer(listBefore: unknown, listAfter: unknown): unknown[] {
  const before = rowsOf(listBefore);
  const after = rowsOf(listAfter);
  const shorter = Math.min(before.length, after.length);
  // Counted from the end, the rows after an insertion or a removal have kept their place too.
  let tail = 0;
  while (tail < shorter && before[before.length - 1 - tail] === after[after.length - 1 - tail]) {
    tail++;
  }
  const paired = shorter - tail;
  const differing = [
    ...before.slice(paired, before.length - tail),
    ...after.slice(paired, after.length - tail),
  ];
  for (let index = 0; index < paired; index++) {
    if (before[index] !== after[index]) differing.push(before[index], after[index]);
  }
  return differing;
}
