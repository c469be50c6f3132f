import { sameData } from '@optics/core/keys';
import { fail } from '@optics/internal';
import { useMemo, useState } from 'react';
import type { Accessor } from '../engine/accessors/accessor.js';
import { accessorOf } from '../field.js';
import type { FormNode } from '../engine/tree/node.js';
import type { Field } from '../types/field.js';
import { useSnapshot } from './use-snapshot.js';

type Select = (value: unknown) => unknown;

/** With the node, a field that goes by position subscribes anew when another row comes to stand there. */
type Take = (field: Accessor) => { readonly watched: FormNode; readonly result: unknown };

/** Gives the last result again while the new one is equal, whichever render's `select` made it. */
function createSelections(): (select: Select | undefined) => Take {
  let latest: unknown;
  return (select) => {
    let known: { readonly value: unknown; readonly result: unknown } | undefined;
    return (field) => {
      const value = field.read();
      if (!select) return { watched: field.watchedNode(), result: value };
      if (!known || !Object.is(known.value, value)) {
        const result = select(value);
        if (!sameData(latest, result)) latest = result;
        known = { value, result: latest };
      }
      return { watched: field.watchedNode(), result: known.result };
    };
  };
}

/**
 * The value of a field, or something worked out from it. It re-renders only when that changes.
 *
 * @example
 * function Crew({ field }: { field: Field<{ aboard: boolean }[]> }) {
 *   const aboard = useFieldValue(field, (crew) => crew.filter((hand) => hand.aboard).length);
 *   return <output>{aboard} aboard</output>;
 * }
 */
export function useFieldValue<T>(field: Field<T>): T;
export function useFieldValue<T, Selected>(
  field: Field<T>,
  select: (value: T) => Selected,
): Selected;
export function useFieldValue(field: unknown, select?: Select): unknown {
  const accessor = accessorOf(field, 'useFieldValue');
  if (select !== undefined && typeof select !== 'function')
    fail('useFieldValue', 'a function as select', select);
  const [selectionBy] = useState(createSelections);
  const take = useMemo(() => selectionBy(select), [selectionBy, select]);
  return useSnapshot(accessor, take).result;
}
