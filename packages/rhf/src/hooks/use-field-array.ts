import { useInsertionEffect, useMemo, useState } from 'react';
import {
  useFieldArray as useOriginal,
  useFormContext,
  type FieldArrayMethodProps,
  type FieldArrayPath,
  type FieldValues,
  type UseFieldArrayProps as OriginalProps,
  type UseFieldArrayReturn,
} from 'react-hook-form';
import type { RowTransformers } from '../engine/interop.js';
import { originalOf } from '../form/control.js';
import { FieldOrigins } from '../rows/field-origins.js';
import { rowKey } from '../rows/origins.js';
import type { HookFormControlShim, LensInteropBinding, ShimKeyName } from '../types/shared.js';
import { rowMethods } from './row-methods.js';
import { useEditedFields } from './use-edited-fields.js';

/** React Hook Form's props, with what `interop()` adds for a reshaped list. */
export type UseFieldArrayProps<
  T extends FieldValues = FieldValues,
  Name extends FieldArrayPath<T> = FieldArrayPath<T>,
  KeyName extends string = 'id',
> = OriginalProps<T, Name, KeyName> & {
  readonly [Key in keyof RowTransformers]?: ((row: never) => unknown) | undefined;
};

/** What {@link useFieldArray} gives for a generic row. */
export type FieldArrayOf<Item, KeyName extends string = 'id'> = Pick<
  UseFieldArrayReturn,
  'swap' | 'move' | 'remove'
> & {
  readonly fields: (Item & Record<KeyName, string>)[];
  readonly append: (rows: Item | Item[], options?: FieldArrayMethodProps) => void;
  readonly prepend: (rows: Item | Item[], options?: FieldArrayMethodProps) => void;
  readonly insert: (index: number, rows: Item | Item[], options?: FieldArrayMethodProps) => void;
  readonly update: (index: number, row: Item) => void;
  readonly replace: (rows: Item | Item[]) => void;
};

/** Where React Hook Form puts its key, so that it hides no `id` of the row's own. */
const KEY = '__lensKey';

/**
 * React Hook Form's `useFieldArray`, for `lens.interop()`. On a reshaped list, `fields` and every
 * method use the shape that the lens shows, and what it hides is kept.
 *
 * A row from `fields` takes its hidden fields along even if you copy it. Any other row gets those
 * at its index from `update`, and none from the other methods. A removed row can come back, as for
 * an undo; a copy of it is recognised until 1,000 more rows have left the list.
 *
 * `fields` holds only values from inside each row. It follows a write of the list, but never typing
 * or a write through a lens inside a row: watch those with `useLensValue`. In a generic component,
 * the row needs `extends object`.
 *
 * @example
 * function Crew({ lens }: { lens: Lens<{ name: string }[]> }) {
 *   const { fields, append } = useFieldArray(lens.interop());
 *   return <button onClick={() => append({ name: '' })}>Add to {fields.length} hands</button>;
 * }
 */
export function useFieldArray<
  T extends FieldValues = FieldValues,
  Name extends FieldArrayPath<T> = FieldArrayPath<T>,
  KeyName extends string = 'id',
>(props: UseFieldArrayProps<T, Name, KeyName>): UseFieldArrayReturn<T, Name, KeyName>;
// For a generic row, which React Hook Form's path types cannot follow.
export function useFieldArray<Item extends object, KeyName extends string = 'id'>(
  props: LensInteropBinding<HookFormControlShim<Item[]>, ShimKeyName> &
    Omit<OriginalProps<FieldValues, string, KeyName>, 'control' | 'name'>,
): FieldArrayOf<Item, KeyName>;
export function useFieldArray(props: unknown): unknown {
  const {
    getTransformer,
    setTransformer,
    keyName = 'id',
    ...rest
  } = props as OriginalProps<FieldValues, string, string> & Partial<RowTransformers>;
  const given = rest.control && originalOf(rest.control);
  const originalKeyName = getTransformer ? KEY : keyName;
  const { fields, append, prepend, insert, update, replace, remove, swap, move } = useOriginal({
    ...rest,
    ...(given && { control: given }),
    keyName: originalKeyName,
  });
  // A component that reads this context renders with each change of the form's state, so it is read
  // only where there is no control. Unlike other hooks, a context may be read in a condition.
  // eslint-disable-next-line react-hooks/rules-of-hooks -- see above
  const control = given ?? useFormContext().control;
  const { name, disabled } = rest as { name: string; disabled?: boolean };
  const edited = useEditedFields(fields, { control, name, keyName: originalKeyName, disabled });

  const shown = useMemo(
    () =>
      getTransformer
        ? edited.map(({ [KEY]: key, ...row }) => ({
            ...(getTransformer(row) as object),
            ...(disabled && { disabled }),
            [keyName]: rowKey(key),
          }))
        : edited,
    [edited, getTransformer, keyName, disabled],
  );

  const [rows] = useState(() => new FieldOrigins());
  // Before the effects of the rows, which may already call a method.
  useInsertionEffect(
    () => rows.follow(control, name, shown, keyName),
    [rows, control, name, shown, keyName],
  );

  const methods = useMemo(() => {
    const original = { append, prepend, insert, update, replace, remove, swap, move };
    return rowMethods(original, { rows, control, name }, setTransformer);
  }, [
    append,
    prepend,
    insert,
    update,
    replace,
    remove,
    swap,
    move,
    setTransformer,
    rows,
    control,
    name,
  ]);
  return useMemo(() => ({ ...methods, fields: shown }), [methods, shown]);
}
