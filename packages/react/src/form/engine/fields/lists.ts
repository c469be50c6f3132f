// The operations on a list. Each touches only the rows from the first that it moves.
import { fail, isPlainObject } from '@optics/internal';
import { hasAncestor } from '../values/ancestry.js';
import { Stored, type Access } from './access.js';

/** The old index of each row in a part of the list. `undefined` stands for the new row. */
type Order = (number | undefined)[];

/** For a list that may be missing. The rows themselves may be out of date. */
export function outlineOf(list: Access, operation: string): readonly unknown[] {
  const rows = list.place().outline ?? [];
  return Array.isArray(rows) ? rows : fail(operation, 'an array', rows, list.name());
}

const indexes = (start: number, end: number): Order =>
  Array.from({ length: end - start }, (_, offset) => start + offset);

/** `key(row)` goes by identity, and one blank row is often added again and again. */
const asNewRow = (row: unknown, rows: readonly unknown[]): unknown =>
  isPlainObject(row) && (hasAncestor(row) || rows.includes(row)) ? { ...row } : row;

/** One operation in progress. */
class ListEdit {
  readonly length: number;
  readonly #list: Access;
  readonly #operation: string;
  readonly #validate: boolean;

  constructor(list: Access, operation: string, validate: boolean | undefined) {
    this.#list = list instanceof Stored ? list : new Stored(list.model, list.place());
    this.#operation = operation;
    this.#validate = validate !== false;
    this.length = outlineOf(this.#list, operation).length;
  }

  insert(index: number, row: unknown): void {
    this.#require(index, this.length + 1);
    this.#replace(index, this.length, [undefined, ...indexes(index, this.length)], row);
  }

  remove(index: number): void {
    this.#require(index, this.length);
    this.#replace(index, this.length, indexes(index + 1, this.length));
  }

  swap(a: number, b: number): void {
    this.#reorder(a, b, (low, high) => [high, ...indexes(low + 1, high), low]);
  }

  move(from: number, to: number): void {
    this.#reorder(from, to, (low, high) =>
      from < to ? [...indexes(low + 1, high + 1), low] : [high, ...indexes(low, high)],
    );
  }

  clear(): void {
    if (this.length > 0) this.#replace(0, this.length, []);
  }

  #require(index: number, limit: number): void {
    if (!Number.isInteger(index) || index < 0 || index >= limit)
      fail(this.#operation, `an index below ${limit}`, index, this.#list.name());
  }

  #reorder(a: number, b: number, orderOf: (low: number, high: number) => Order): void {
    for (const index of [a, b]) this.#require(index, this.length);
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    if (low < high) this.#replace(low, high + 1, orderOf(low, high));
  }

  #replace(start: number, end: number, origins: Order, added?: unknown): void {
    const rows = (this.#list.read() ?? []) as unknown[];
    const span = origins.map((index) =>
      index === undefined ? asNewRow(added, rows) : rows[index],
    );
    this.#list.write(rows.slice(0, start).concat(span, rows.slice(end)), {
      move: { start, count: end - start, origins },
      validate: this.#validate,
    });
  }
}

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

export function listOperations(list: Access): ListOperations {
  // A list in a removed row takes no operation.
  const begin = (operation: string, validate: boolean | undefined): ListEdit | undefined =>
    list.place().isAttached ? new ListEdit(list, operation, validate) : undefined;
  return {
    append(row, validate) {
      const edit = begin('append', validate);
      edit?.insert(edit.length, row);
    },
    prepend: (row, validate) => begin('prepend', validate)?.insert(0, row),
    insert: (index, row, validate) => begin('insert', validate)?.insert(index, row),
    remove: (index, validate) => begin('remove', validate)?.remove(index),
    swap: (a, b, validate) => begin('swap', validate)?.swap(a, b),
    move: (from, to, validate) => begin('move', validate)?.move(from, to),
    clear: (validate) => begin('clear', validate)?.clear(),
  };
}
