import { useMemo } from 'react';
import {
  useFieldArray as useOriginal,
  type Control,
  type FieldArrayMethodProps,
  type FieldArrayPath,
  type FieldValues,
  type UseFieldArrayProps as OriginalProps,
  type UseFieldArrayReturn,
} from 'react-hook-form';
import type { RowTransformers } from '../engine/interop.js';
import type { HookFormControlShim, LensInteropBinding, ShimKeyName } from '../types/shared.js';
import { reshapedMethods } from './reshaped-methods.js';
import { useStoredRows } from './use-stored-rows.js';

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

type Row = Record<string, unknown>;

/** Where React Hook Form puts its key, so that it hides no `id` of the row's own. */
const KEY = '__lensKey';

/**
 * React Hook Form's `useFieldArray`, for `lens.interop()`. On a reshaped list, `fields` and every
 * method use the shape that the lens shows, and what it hides is kept.
 */
export function useFieldArray<
  T extends FieldValues = FieldValues,
  Name extends FieldArrayPath<T> = FieldArrayPath<T>,
  KeyName extends string = 'id',
>(props: UseFieldArrayProps<T, Name, KeyName>): UseFieldArrayReturn<T, Name, KeyName>;
/** For a generic row, which React Hook Form's path types cannot follow. */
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
  const { fields, append, prepend, insert, update, replace, remove, swap, move } = useOriginal({
    ...rest,
    keyName: getTransformer ? KEY : keyName,
  });
  const keys = (fields as Row[]).map((field) => field[KEY]);
  const stored = useStoredRows(rest.control as Control, rest.name, keys, Boolean(setTransformer));

  const { disabled } = rest as { disabled?: boolean };
  const methods = useMemo(() => {
    const original = { append, prepend, insert, update, replace, remove, swap, move };
    // While disabled they do nothing, so the stored rows must not follow them.
    return setTransformer && !disabled
      ? reshapedMethods(original, stored, setTransformer, keyName)
      : original;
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
    stored,
    keyName,
    disabled,
  ]);

  const shown = useMemo(
    () =>
      getTransformer
        ? (fields as Row[]).map(({ [KEY]: key, ...row }) => ({
            ...(getTransformer(row) as object),
            ...(disabled && { disabled }),
            [keyName]: key,
          }))
        : fields,
    [fields, getTransformer, keyName, disabled],
  );
  return useMemo(() => ({ ...methods, fields: shown }), [methods, shown]);
}
