import { fail, isContainer } from '@optics/internal';
import type { Model } from './model.js';
import type { Place } from './place.js';
import { writeValue } from './values.js';

export function rowsOf(model: Model, list: Place, operation: string): readonly unknown[] {
  const rows = list.valueIn(model.values) ?? [];
  return Array.isArray(rows) ? rows : fail(operation, 'an array', rows, list.name);
}

/** An operation rearranges the old indexes, among which `undefined` stands for the new row. */
type Edit = (
  order: (number | undefined)[],
  index: (given: unknown, spare?: number) => number,
  args: unknown[],
) => unknown;

/** For each operation: how many arguments it takes, the new row last, and what it does. */
const EDITS = {
  append: [1, (order) => order.push(undefined)],
  prepend: [1, (order) => order.unshift(undefined)],
  insert: [2, (order, index, [at]) => order.splice(index(at, 1), 0, undefined)],
  remove: [1, (order, index, [at]) => order.splice(index(at), 1)],
  swap: [2, (order, index, [a, b]) => ([order[index(a)], order[index(b)]] = [index(b), index(a)])],
  move: [
    2,
    (order, index, [from, to]) => order.splice(index(to), 0, ...order.splice(index(from), 1)),
  ],
  clear: [0, (order) => order.splice(0)],
} satisfies Record<string, readonly [number, Edit]>;

export type ListOperation = keyof typeof EDITS;

/** After its own arguments, an operation takes whether to validate. */
function editList(model: Model, list: Place, operation: ListOperation, args: unknown[]): void {
  if (!list.attached) return;
  const rows = rowsOf(model, list, operation);
  const [arity, edit]: readonly [number, Edit] = EDITS[operation];
  const index = (given: unknown, spare = 0): number =>
    Number.isInteger(given) && (given as number) >= 0 && (given as number) < rows.length + spare
      ? (given as number)
      : fail(operation, `an index below ${rows.length + spare}`, given, list.name);
  const origins: (number | undefined)[] = [...rows.keys()];
  edit(origins, index, args);
  if (origins.length === rows.length && origins.every((origin, at) => origin === at)) return;

  let added = args[arity - 1];
  // `key(row)` goes by identity, and one blank row is often added again and again.
  if (
    isContainer(added) &&
    (rows.includes(added) || model.keys.has(added)) &&
    Object.getPrototypeOf(added) === Object.prototype
  )
    added = { ...added };
  const next = origins.map((origin) => (origin === undefined ? added : rows[origin]));
  writeValue(model, list, next, { origins, validate: args[arity] !== false });
}

/** All seven operations. `target` takes the list from a call's arguments, or knows it. */
export const listOperations = (
  model: Model,
  target: (args: unknown[]) => Place,
): Record<ListOperation, (...args: unknown[]) => void> =>
  Object.fromEntries(
    Object.keys(EDITS).map((operation) => [
      operation,
      (...args: unknown[]) => editList(model, target(args), operation as ListOperation, args),
    ]),
  ) as never;
