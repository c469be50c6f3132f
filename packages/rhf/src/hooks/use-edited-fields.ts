import { sameInOrder } from '@optics/internal';
import { useInsertionEffect, useMemo, useReducer } from 'react';
import type { Control } from 'react-hook-form';
import { liveList } from '../form/control.js';
import { listenForEdits } from '../form/list-edits.js';
import { snapshot } from '../form/snapshot.js';

type Row = Record<string, unknown>;

interface List {
  readonly control: Control;
  readonly name: string;
  readonly keyName: string;
  readonly disabled: boolean | undefined;
}

/** React Hook Form's `fields`, with the edits that lenses have made in their rows. The keys stay. */
export function useEditedFields(fields: Row[], { control, name, keyName, disabled }: List): Row[] {
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  // Before the effects of the rows, which may already write.
  useInsertionEffect(
    () => (disabled ? undefined : listenForEdits(control, name, countEdit)),
    [control, name, disabled],
  );

  return useMemo(() => {
    const rows = liveList(control, name);
    if (edits === 0 || rows.length !== fields.length) return fields;
    return fields.map((field, index) => {
      const edited = {
        ...(snapshot(rows[index]) as Row),
        ...(disabled !== undefined && { disabled }),
        [keyName]: field[keyName],
      };
      return sameInOrder(field, edited, 1) ? field : edited;
    });
  }, [control, name, fields, keyName, disabled, edits]);
}
