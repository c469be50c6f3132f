// The operations on a list. Each touches only the rows from the first that it moves.
import { fail, isPlainObject } from '@optics/internal';
import { write } from '../operations/write.js';
import { hasAncestor } from '../values/ancestry.js';
import type { Access } from './access.js';
import { nameOf, spellingOf } from './state.js';

/** The rows of a list, or none if it is missing. Their number is right, but they may be out of date. */
export function outlineOf(list: Access, operation: string): readonly unknown[] {
  const rows = list.place().outline ?? [];
  return Array.isArray(rows) ? rows : fail(operation, 'an array', rows, nameOf(list));
}

/** Rearranges the old indexes of some rows, among which `undefined` stands for a new row. */
type Rearrange = (order: (number | undefined)[]) => unknown;

const addFirst: Rearrange = (order) => order.unshift(undefined);
const firstToLast: Rearrange = (order) => order.push(order.shift());
const lastToFirst: Rearrange = (order) => order.unshift(order.pop());
/** `splice` puts the last row in place of the first, and gives that back to go at the end. */
const swapEnds: Rearrange = (order) => order.push(...order.splice(0, 1, order.pop()));

/** All seven operations. After its own arguments, each takes whether to validate. */
export interface ListOperations {
  readonly append: (row: unknown, validate?: boolean) => void;
  readonly prepend: (row: unknown, validate?: boolean) => void;
  readonly insert: (index: number, row: unknown, validate?: boolean) => void;
  readonly remove: (index: number, validate?: boolean) => void;
  readonly swap: (a: number, b: number, validate?: boolean) => void;
  readonly move: (from: number, to: number, validate?: boolean) => void;
  readonly clear: (validate?: boolean) => void;
}

/** `key(row)` goes by identity, and one blank row is often added again and again. */
const asNewRow = (row: unknown, rows: readonly unknown[]): unknown =>
  isPlainObject(row) && (hasAncestor(row) || rows.includes(row)) ? { ...row } : row;

/** Rearranges the rows between two `indexes`, or from the only one to the end. */
function edit(
  list: Access,
  operation: string,
  indexes: readonly number[],
  rearrange: Rearrange,
  validate: boolean | undefined,
  added?: unknown,
): void {
  const place = list.place();
  const { length } = outlineOf(list, operation);
  const limit = rearrange === addFirst ? length + 1 : length;
  if (!place.isAttached) return;
  for (const index of indexes) {
    if (!Number.isInteger(index) || index < 0 || index >= limit)
      fail(operation, `an index below ${limit}`, index, nameOf(list));
  }

  const start = indexes.length > 0 ? Math.min(...indexes) : 0;
  const end = indexes.length > 1 ? Math.max(...indexes) + 1 : length;
  const count = end - start;
  const origins: (number | undefined)[] = Array.from({ length: count }, (_, at) => start + at);
  rearrange(origins);
  if (origins.length === count && count < 2) return;

  const rows = (place.fullValue ?? []) as unknown[];
  const span = origins.map((from) => (from === undefined ? asNewRow(added, rows) : rows[from]));
  write(list.model, place, rows.slice(0, start).concat(span, rows.slice(end)), spellingOf(list), {
    rowMove: { start, count, origins },
    isValidated: validate,
  });
}

export function listOperations(list: Access): ListOperations {
  return {
    append: (row, validate) =>
      edit(list, 'append', [outlineOf(list, 'append').length], addFirst, validate, row),
    prepend: (row, validate) => edit(list, 'prepend', [0], addFirst, validate, row),
    insert: (index, row, validate) => edit(list, 'insert', [index], addFirst, validate, row),
    remove: (index, validate) => edit(list, 'remove', [index], (order) => order.shift(), validate),
    swap: (a, b, validate) => edit(list, 'swap', [a, b], swapEnds, validate),
    move: (from, to, validate) =>
      edit(list, 'move', [from, to], from < to ? firstToLast : lastToFirst, validate),
    clear: (validate) => edit(list, 'clear', [], (order) => order.splice(0), validate),
  };
}
