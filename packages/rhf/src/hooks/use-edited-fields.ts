import { useEffect, useMemo, useReducer } from 'react';
import type { Control } from 'react-hook-form';
import { liveList } from '../form/control.js';
import { listenForEdits } from '../form/list-edits.js';
import { snapshot } from '../form/snapshot.js';

type Row = Record<string, unknown>;

/** React Hook Form's `fields`, with the edits that lenses have made in their rows. The keys stay. */
export function useEditedFields(
  control: Control,
  name: string,
  fields: Row[],
  keyName: string,
): Row[] {
  const [edits, countEdit] = useReducer((count: number) => count + 1, 0);
  useEffect(() => listenForEdits(control, name, countEdit), [control, name]);

  return useMemo(() => {
    const rows = liveList(control, name);
    if (edits === 0 || rows.length !== fields.length) return fields;
    return fields.map((field, index) => ({
      ...(snapshot(rows[index]) as Row),
      [keyName]: field[keyName],
    }));
  }, [control, name, fields, keyName, edits]);
}
