import { cached, fail } from '@optics/internal';
import { useMemo } from 'react';
import type { Accessor } from '../engine/accessors/accessor.js';
import { errorVersionOf, messagesOf, nameOf } from '../engine/accessors/field-state.js';
import { listNodeOf, listOperations } from '../engine/accessors/list-operations.js';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { hasOwnError } from '../engine/meta/indexes.js';
import type { FormNode } from '../engine/tree/node.js';
import { accessorOf, FormField } from '../field.js';
import type { Field, FieldList } from '../types/field.js';
import { useDisplay } from './use-mounted.js';
import { useSnapshot } from './use-snapshot.js';

interface Row {
  readonly key: string;
  readonly field: FormField;
}

/** A list's own state, which an edit inside a row leaves as it is. */
interface Snapshot {
  /** The list itself, or that of the served form while it hydrates. */
  readonly source: Accessor;
  readonly node: FormNode;
  readonly rowCount: number;
  readonly rowsVersion: number;
  readonly errorVersion: number;
}

function snapshotOf(list: Accessor, isServed: boolean): Snapshot {
  const node = list.node();
  if (!list.readsNodeDirectly && node.value != null && list.read() !== node.value) {
    // A row of a sorted or filtered view has no node of its own to move with.
    fail('useFieldList', 'a list as it is stored; use useField', list.read(), nameOf(list));
  }
  return {
    source: list,
    node,
    rowCount: listNodeOf(list, 'useFieldList').length,
    rowsVersion: node.makeRows().version,
    // On a server nothing is mounted, but the rows show their own errors all the same.
    errorVersion: isServed && !hasOwnError(node) ? 0 : errorVersionOf(list),
  };
}

const rowsByNode = new WeakMap<FormNode, Row>();

const rowOf = (form: FormModel, node: FormNode): Row =>
  cached(rowsByNode, node, () => {
    const field = new FormField(new PathAccessor(form, node));
    return { key: String(field.id), field };
  });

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
export function useFieldList(
  field: unknown,
): Omit<FieldList<unknown>, 'rows'> & { rows: readonly object[] } {
  const list = accessorOf(field, 'useFieldList');
  const { source, rowCount, rowsVersion, errorVersion } = useSnapshot(list, snapshotOf);
  const node = list.node();
  useDisplay(list.form, node);
  const operations = useMemo(() => listOperations(list), [list]);
  const rows = useMemo(
    () => Array.from({ length: rowCount }, (_, index) => rowOf(list.form, node.child(index))),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the version stands for the order of the rows
    [node, rowCount, rowsVersion],
  );
  return { rows, error: errorVersion > 0 ? messagesOf(source)[0] : undefined, ...operations };
}
