import type { UseFieldArrayReturn } from 'react-hook-form';
import type { RowTransformers } from '../engine/interop.js';
import type { StoredRows } from './use-stored-rows.js';

type Methods = Omit<UseFieldArrayReturn, 'fields'>;
type Row = Record<string, unknown>;

const listOf = (given: unknown): unknown[] => (Array.isArray(given) ? given : [given]);

/** The methods of `useFieldArray`, taking rows in the shape that a component sees. */
export function reshapedMethods(
  original: Methods,
  stored: StoredRows,
  setTransformer: RowTransformers['setTransformer'],
  keyName: string,
): Methods {
  // A row from `fields` carries React Hook Form's key. That is no data, but says which row it is.
  const keyOf = (given: unknown): unknown => {
    const key = (given as Row | null | undefined)?.[keyName];
    return key !== undefined && stored.lastRows.has(key) ? key : undefined;
  };
  const toStored = (given: unknown, over?: unknown): unknown => {
    const key = keyOf(given);
    if (key === undefined) return setTransformer(given, over);
    const row = Object.fromEntries(
      Object.entries(given as Row).filter(([name]) => name !== keyName),
    );
    return setTransformer(
      row,
      over ?? stored.rows[stored.keys.indexOf(key)] ?? stored.lastRows.get(key),
    );
  };
  // React Hook Form reports a change only after rendering, and another may come before that.
  const edit = (
    operate: () => void,
    change: (list: unknown[], added: unknown[]) => unknown,
    added: unknown[] = [],
  ): void => {
    const [rows, keys] = [[...stored.rows], [...stored.keys]];
    keys.forEach((key, index) => stored.lastRows.set(key, rows[index]));
    change(rows, added);
    change(
      keys,
      Array.from(added, () => undefined),
    );
    operate();
    Object.assign(stored, { rows, keys });
  };
  const add = (
    given: unknown,
    index: number,
    replaced: number,
    operate: (rows: Row[]) => void,
  ): void => {
    const rows = listOf(given).map((row) => toStored(row) as Row);
    edit(
      () => operate(rows),
      (list, added) => list.splice(index, replaced, ...added),
      rows,
    );
  };

  return {
    append: (given, options) => add(given, Infinity, 0, (rows) => original.append(rows, options)),
    prepend: (given, options) => add(given, 0, 0, (rows) => original.prepend(rows, options)),
    insert: (index, given, options) =>
      add(given, index, 0, (rows) => original.insert(index, rows, options)),
    replace: (given) => add(given, 0, Infinity, original.replace),
    update(index, given) {
      const key = keyOf(given);
      const isOwn = key === undefined || key === stored.keys[index] || stored.updated.has(key);
      const row = toStored(given, isOwn ? stored.rows[index] : undefined);
      if (isOwn) stored.updated.add(stored.keys[index]);
      edit(
        () => original.update(index, row),
        (list, [added]) => (list[index] = added),
        [row],
      );
    },
    remove(index) {
      const gone = index === undefined ? [...stored.rows.keys()] : [...new Set([index].flat())];
      edit(
        () => original.remove(index),
        (list) => gone.sort((a, b) => b - a).forEach((at) => list.splice(at, 1)),
      );
    },
    swap: (a, b) =>
      edit(
        () => original.swap(a, b),
        (list) => ([list[a], list[b]] = [list[b], list[a]]),
      ),
    move: (from, to) =>
      edit(
        () => original.move(from, to),
        (list) => list.splice(to, 0, ...list.splice(from, 1)),
      ),
  };
}
