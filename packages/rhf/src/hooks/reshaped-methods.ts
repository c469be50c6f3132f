import type { UseFieldArrayReturn } from 'react-hook-form';
import type { RowTransformers } from '../engine/interop.js';
import type { FieldOrigins } from '../rows/field-origins.js';

type Methods = Omit<UseFieldArrayReturn, 'fields'>;
type Row = Record<string, unknown>;

/** The methods of `useFieldArray`, taking rows in the shape that a component sees. */
export function reshapedMethods(
  original: Methods,
  rows: FieldOrigins,
  setTransformer: RowTransformers['setTransformer'],
): Methods {
  const toStored = (given: unknown): Row[] =>
    (Array.isArray(given) ? given : [given]).map(
      (row) => setTransformer(row, rows.sourceOf(row)) as Row,
    );

  function update(index: number, given: unknown): void {
    const old = rows.storedAt(index);
    const source = rows.sourceOf(given) ?? old;
    original.update(index, setTransformer(given, source));
    if (source === old) rows.renew(old, rows.storedAt(index));
  }

  const refreshing =
    <Args extends unknown[]>(method: (...args: Args) => void) =>
    (...args: Args): void => {
      rows.beforeMethod();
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
