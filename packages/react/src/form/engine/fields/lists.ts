// The operations on a list. Each touches only the rows from the first that it moves.
import { fail, isPlainObject } from '@optics/internal';
import { hasAncestor } from '../values/ancestry.js';
import type { Access } from './access.js';
import { nameOf, spellingOf } from './state.js';

/** For a list that may be missing. The rows themselves may be out of date. */
export function outlineOf(list: Access, operation: string): readonly unknown[] {
  const rows = list.place().outline ?? [];
  return Array.isArray(rows) ? rows : fail(operation, 'an array', rows, nameOf(list));
}

/** Rearranges the old indexes of some rows, among which `undefined` stands for a new row. */
type Rearrange = (order: (number | undefined)[]) => unknown;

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

interface Edit {
  readonly operation: string;
  /** It concerns the rows between two of these, or from the only one to the end. */
  readonly indexes: readonly number[];
  readonly rearrange: Rearrange;
  readonly added?: readonly [row: unknown];
}

function editList(list: Access, edit: Edit, validate: boolean | undefined): void {
  const { operation, indexes, rearrange, added } = edit;
  const place = list.place();
  if (!place.isAttached) return;
  const { length } = outlineOf(list, operation);
  const limit = added ? length + 1 : length;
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

  const rows = (place.value ?? []) as unknown[];
  const span = origins.map((from) =>
    from === undefined ? asNewRow(added?.[0], rows) : rows[from],
  );
  list.model.write(place, rows.slice(0, start).concat(span, rows.slice(end)), spellingOf(list), {
    rowMove: { start, count, origins },
    validate,
  });
}

const addFirst: Rearrange = (order) => order.unshift(undefined);
const dropFirst: Rearrange = (order) => order.shift();
const dropAll: Rearrange = (order) => order.splice(0);
const firstToLast: Rearrange = (order) => order.push(order.shift());
const lastToFirst: Rearrange = (order) => order.unshift(order.pop());
const swapEnds: Rearrange = (order) => {
  [order[0], order[order.length - 1]] = [order.at(-1), order[0]];
};

export function listOperations(list: Access): ListOperations {
  const insertAs = (operation: string, index: number, row: unknown, validate?: boolean): void =>
    editList(list, { operation, indexes: [index], rearrange: addFirst, added: [row] }, validate);
  const edit = (
    operation: string,
    indexes: number[],
    rearrange: Rearrange,
    validate?: boolean,
  ): void => editList(list, { operation, indexes, rearrange }, validate);
  return {
    append: (row, validate) => insertAs('append', outlineOf(list, 'append').length, row, validate),
    prepend: (row, validate) => insertAs('prepend', 0, row, validate),
    insert: (index, row, validate) => insertAs('insert', index, row, validate),
    remove: (index, validate) => edit('remove', [index], dropFirst, validate),
    swap: (a, b, validate) => edit('swap', [a, b], swapEnds, validate),
    move: (from, to, validate) =>
      edit('move', [from, to], from < to ? firstToLast : lastToFirst, validate),
    clear: (validate) => edit('clear', [], dropAll, validate),
  };
}
