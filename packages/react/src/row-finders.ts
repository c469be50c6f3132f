// Each row of `useFocusList` looks for itself after every edit of its list. They share one pass over it.
import { rowIdOf } from '@optics/core/keys';
import { cached } from '@optics/internal';

/** Gives the index of one row in a list, if that has it. */
export type RowFinder = (list: unknown) => number | undefined;

/** Makes the finders for the rows of one list. Each finds the first row with its id, as `findBy` does. */
export function rowFindersBy(key: PropertyKey): (id: unknown) => RowFinder {
  const positions = new WeakMap<object, Map<unknown, number>>();
  const positionsIn = (list: readonly unknown[]): Map<unknown, number> =>
    new Map(Array.from(list, (row, index) => [rowIdOf(row, key), index] as const).reverse());
  return (id) => (list) =>
    Array.isArray(list) ? cached(positions, list, () => positionsIn(list)).get(id) : undefined;
}
