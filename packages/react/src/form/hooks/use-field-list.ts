import { cached, fail } from '@optics/internal';
import { useMemo } from 'react';
import { stored, type Access } from '../engine/fields/access.js';
import { accessOf, createField, type FieldNode } from '../engine/fields/field.js';
import { listOperations, outlineOf } from '../engine/fields/lists.js';
import { errorStampOf, messagesOf, nameOf } from '../engine/fields/state.js';
import { hasOwnError } from '../engine/notes/notebook.js';
import type { Place } from '../engine/values/place.js';
import type { Field, FieldList } from '../types/field.js';
import { useDisplay } from './use-mounted.js';
import { useWhileServed } from './use-served.js';
import { useSnapshot } from './use-snapshot.js';

interface Row {
  readonly key: string;
  readonly field: FieldNode;
}

/** A list's own state, which an edit inside a row leaves as it is. */
interface Snapshot {
  /** The list itself, or its twin while it hydrates. */
  readonly source: Access;
  readonly place: Place;
  readonly rowCount: number;
  readonly rowMoves: number;
  readonly errorStamp: number;
}

function snapshotOf(list: Access): Snapshot {
  const place = list.place();
  if (!list.spelling && place.fullValue != null && list.read() !== place.fullValue) {
    // A row of a sorted or filtered view has no place of its own to move with.
    fail('useFieldList', 'a list as it is stored; use useField', list.read(), nameOf(list));
  }
  return {
    source: list,
    place,
    rowCount: outlineOf(list, 'useFieldList').length,
    rowMoves: place.rowMoves,
    errorStamp: errorStampOf(list),
  };
}

const rowsByPlace = new WeakMap<Place, Row>();

const rowAt = (list: Access, place: Place): Row =>
  cached(rowsByPlace, place, () => {
    const field = createField(stored(list.model, place));
    return { key: String(field.serial), field };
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
  const list = accessOf(field, 'useFieldList');
  const { source, rowCount, rowMoves, errorStamp } = useSnapshot(list, snapshotOf);
  const place = list.place();
  useDisplay(place);
  const operations = useMemo(() => listOperations(list), [list]);
  const rows = useMemo(
    () => Array.from({ length: rowCount }, (_, index) => rowAt(list, place.child(index))),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the moves stand for the order of the rows
    [place, rowCount, rowMoves],
  );
  // On a server nothing is mounted, but the rows show their own errors all the same.
  const isLeftToRows = useWhileServed(() => errorStamp > 0 && !hasOwnError(source.place()));
  const error = isLeftToRows ? undefined : messagesOf(source)[0];
  return { rows, error, ...operations };
}
