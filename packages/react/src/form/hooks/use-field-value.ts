import { sameData } from '@optics/core/keys';
import { fail } from '@optics/internal';
import { useMemo, useState } from 'react';
import type { Access } from '../engine/fields/access.js';
import { accessOf } from '../engine/fields/field.js';
import type { Place } from '../engine/values/place.js';
import type { Field } from '../types/field.js';
import { useSnapshot } from './use-snapshot.js';

type Select = (value: unknown) => unknown;

/** With the place, a field that goes by position subscribes anew when another row comes to stand there. */
type Take = (field: Access) => { readonly watched: Place; readonly result: unknown };

/** Gives the last result again while the new one is equal, whichever render's `select` made it. */
function createSelections(): (select: Select | undefined) => Take {
  let latest: unknown;
  return (select) => {
    let known: { readonly value: unknown; readonly result: unknown } | undefined;
    return (field) => {
      const value = field.read();
      if (!select) return { watched: field.watched(), result: value };
      if (!known || !Object.is(known.value, value)) {
        const result = select(value);
        if (!sameData(latest, result)) latest = result;
        known = { value, result: latest };
      }
      return { watched: field.watched(), result: known.result };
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
  const access = accessOf(field, 'useFieldValue');
  if (select !== undefined && typeof select !== 'function')
    fail('useFieldValue', 'a function as select', select);
  const [selectionBy] = useState(createSelections);
  const take = useMemo(() => selectionBy(select), [selectionBy, select]);
  return useSnapshot(access, take).result;
}
