import { fail } from '@optics/internal';
import { useMemo } from 'react';
import { cached } from '../../cached.js';
import { keepWhileAlike } from '../../keep-while-alike.js';
import { direct } from '../engine/access.js';
import { createField, nodeOf, type FieldNode } from '../engine/field.js';
import { listOperations, rowsOf } from '../engine/lists.js';
import type { Place } from '../engine/place.js';
import { messageOf } from '../engine/trees.js';
import type { Field, FieldList } from '../types/field.js';
import { useSnapshot } from './use-snapshot.js';

const rows = new WeakMap<Place, { key: string; field: FieldNode }>();

/**
 * The rows of a list, and the operations on it. It re-renders when rows come, go or move, but not
 * when one is edited.
 *
 * @example
 * function Tags({ field }: { field: Field<string[]> }) {
 *   const { rows, append } = useFieldList(field);
 *   return <button onClick={() => append('')}>Add to {rows.length} tags</button>;
 * }
 */
export function useFieldList<Row>(field: Field<Row[]>): FieldList<Row>;
/** A list that is `null` or missing has no rows. */
export function useFieldList<List extends readonly unknown[] | null | undefined>(
  field: Field<List>,
): FieldList<NonNullable<List>[number]>;
export function useFieldList(field: unknown): unknown {
  const node = nodeOf(field, 'useFieldList');
  const { model } = node;
  const { operations, keep } = useMemo(
    () => ({ operations: listOperations(model, node.place), keep: keepWhileAlike() }),
    [model, node],
  );
  const rowAt = (place: Place): unknown =>
    cached(rows, place, () => {
      const row = createField(direct(model, () => place));
      return { key: String(row.id), field: row };
    });

  const { place, ...state } = useSnapshot(node.watched(), () => {
    const list = node.place();
    const value = node.read(model.values);
    if (value !== list.valueIn(model.values) && list.valueIn(model.values) != null)
      fail(
        'useFieldList',
        'a list as it is stored, since rows are places; use useField',
        value,
        list.name,
      );
    const all = Array.from(rowsOf(model, list, 'useFieldList'), (_, index) =>
      rowAt(list.at([index])),
    );
    return { place: list, rows: keep(all), error: messageOf(list.error) };
  });
  return { ...state, ...operations };
}
