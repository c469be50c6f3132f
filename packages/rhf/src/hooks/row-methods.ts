import type { Control, UseFieldArrayReturn } from 'react-hook-form';
import type { RowTransformers } from '../engine/interop.js';
import { noteWrite } from '../form/absent-values.js';
import type { FieldOrigins } from '../rows/field-origins.js';
import { withoutRowKeys } from '../rows/row-keys.js';

type Methods = Omit<UseFieldArrayReturn, 'fields'>;
type Row = Record<string, unknown>;

interface List {
  readonly rows: FieldOrigins;
  readonly control: Control;
  readonly name: string;
}

/** The methods of `useFieldArray`, taking rows as a component sees them: keyed, and perhaps reshaped. */
export function rowMethods(
  original: Methods,
  { rows, control, name }: List,
  setTransformer: RowTransformers['setTransformer'] = (row) => row,
): Methods {
  const storedRow = (row: unknown, source: unknown): Row =>
    withoutRowKeys(setTransformer(row, source), { isRow: true }) as Row;
  const toStored = (given: unknown): Row[] =>
    (Array.isArray(given) ? given : [given]).map((row) => storedRow(row, rows.sourceOf(row)));

  function update(index: number, given: unknown): void {
    const old = rows.storedAt(index);
    const source = rows.sourceOf(given) ?? old;
    original.update(index, storedRow(given, source));
    if (source === old) rows.renew(old, rows.storedAt(index));
  }

  const refreshing =
    <Args extends unknown[]>(method: (...args: Args) => void) =>
    (...args: Args): void => {
      rows.beforeMethod();
      noteWrite(control, name);
      method(...args);
    };

  return {
    append: refreshing((given, options) => original.append(toStored(given), options)),
    prepend: refreshing((given, options) => original.prepend(toStored(given), options)),
    insert: refreshing((index, given, options) => original.insert(index, toStored(given), options)),
    replace: refreshing((given) => original.replace(toStored(given))),
    update: refreshing(update),
    remove: refreshing(original.remove),
    swap: refreshing(original.swap),
    move: refreshing(original.move),
  };
}
