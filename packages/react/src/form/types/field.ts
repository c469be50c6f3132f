import type { FallibleIso, KeyPathValue, Lens, Prism, ValidKeyPath } from '@optics/core';
import type { Focus, ReadFocus } from '@optics/core/store';
import type { InputProps } from './input-props.js';
import type { MemberWith } from './unions.js';

/** Goes to a part, by typed path text or by an optic with one focus at most. */
export interface FocusField<T> {
  <A>(optic: Prism<T, A, unknown>): Field<A>;
  <Path extends string>(path: ValidKeyPath<T, Path>): Field<KeyPathValue<T, Path>>;
}

type PartValue<T, Way> = Way extends string
  ? KeyPathValue<T, Way>
  : Way extends { readonly getAll: (source: T) => (infer A)[] }
    ? A
    : never;

/**
 * A part of a form, with a value of type `T`. A reusable sub-form takes one as a prop. It is a `Focus`,
 * whose writes are edits of the form.
 */
export interface Field<in out T> extends Focus<T> {
  /** It exists only as a type. It comes first, so that the error for a wrong field is short. */
  readonly '~type': (value: T) => T;
  readonly focus: FocusField<T>;
  /** One key. Unlike path text, it compiles where `T` is generic. */
  readonly prop: <Key extends keyof T>(key: Key) => Field<T[Key]>;
  /** The same as `prop`. */
  readonly using: <Key extends keyof T>(key: Key) => Field<T[Key]>;
  /** The same field, typed as one member of a union. Show it only while the value is that member. */
  readonly narrow: <Key extends keyof NonNullable<T>, const Value extends NonNullable<T>[Key]>(
    key: Key,
    value: Value,
  ) => Field<MemberWith<T, Key, Value>>;
  /** Several parts as one field of another shape. Each is path text or a lens. */
  readonly reshape: <const Shape>(parts: {
    readonly [Name in keyof Shape]: Shape[Name] extends string
      ? ValidKeyPath<T, Shape[Name]>
      : Shape[Name] extends Lens<T, PartValue<T, Shape[Name]>>
        ? Shape[Name]
        : Lens<T, unknown>;
  }) => Field<{ -readonly [Name in keyof Shape]: PartValue<T, Shape[Name]> }>;
  /** Validates this part, and resolves to whether it has no error. */
  readonly validate: () => Promise<boolean>;
  /** Gives this part its default again, and clears its errors and flags. It can be undone. */
  readonly reset: () => void;
  /** Sets an error, in place of any from `setErrors` or a server. With no message, it takes that away. */
  readonly setError: (message?: string) => void;
  /** Focuses its input, or the first of those inside it. The same update may mount or enable that. */
  readonly setFocus: () => void;
}

type Verdict = string | false | 0 | null | undefined;

/**
 * Gives a message, or anything falsy if the value is fine; or a promise of that.
 *
 * If the value changes while it is waiting, its answer is dropped. If it throws or rejects, the
 * field is invalid and shows the message of that error.
 */
export type Validator<T> = (
  value: T,
  context: {
    /** All values. A validator that reads them runs again when any changes. */
    readonly values: unknown;
    /** Aborts when the answer is no longer wanted. */
    readonly signal: AbortSignal;
  },
) => Verdict | PromiseLike<Verdict>;

type AnyField = { readonly [Member in keyof Field<unknown>]: unknown };

/** The basic options of `useField`. `FieldSettings` has them all. */
export interface FieldOptions<T> {
  /** Its message is the field's error. The form's `mode` says when it runs. */
  readonly validate?: Validator<T> | undefined;
  /** Its message is the field's warning, which never blocks submit. It runs on each change. */
  readonly warn?: Validator<T> | undefined;
  /** Milliseconds that both wait after a change. */
  readonly debounce?: number | undefined;
  /** The input shows text, and the form holds a `T`. Text that does not parse is an error. */
  readonly convert?: FallibleIso<string, T> | undefined;
  /** Other fields of the form. Once it has been edited, left or submitted, a change to one validates it again. */
  readonly deps?: readonly AnyField[] | undefined;
}

/** All that `useField` takes. */
export interface FieldSettings<T> extends Omit<FieldOptions<T>, 'convert' | 'deps'> {
  /** The input shows text, and the form holds a `T`. Text that does not parse is an error. An optional field may take the converter of a required one. */
  readonly convert?: FallibleIso<string, T> | FallibleIso<string, NonNullable<T>> | undefined;
  /** Other fields, or places in a store. Once it has been edited, left or submitted, a change to one validates it again. */
  readonly deps?: readonly (AnyField | ReadFocus<unknown>)[] | undefined;
  /**
   * Gives the value for an input that the user has emptied, such as `null` in place of `''`. In a form,
   * a key on a fixed path that gets `undefined` is removed. It is a function so that `undefined` can be
   * meant, and it does not apply to `control`, which passes values on as they are.
   */
  readonly whenEmpty?: (() => T) | undefined;
  /** It is passed on to the input. `validate` and `warn` then do not count, and the value stays. */
  readonly disabled?: boolean | undefined;
}

/** What `useField` gives. `Absent` is that of a store's `Focus`, whose place may have gone. */
export interface FieldState<T, Absent = never> {
  readonly value: T | Absent;
  /** The first of `errors`. */
  readonly error: string | undefined;
  /**
   * Every message, in order: its own, then those below it that no other mounted part shows.
   *
   * Each is listed once. Its own come in this order: text that does not parse, `setErrors`, its
   * validators, the schema. A reshaped field shows those of its parts that are not mounted, and a
   * field through an optic those of the place where its value is stored.
   */
  readonly errors: readonly string[];
  readonly warning: string | undefined;
  /** It, or a part of it, has been blurred. */
  readonly touched: boolean;
  /**
   * It differs from its default now. A row has its own default, wherever it has moved.
   *
   * Text that does not parse counts as a change. A removed row that is put back regains its
   * default.
   */
  readonly dirty: boolean;
  readonly validating: boolean;
  readonly set: (value: T) => void;
  /** For a native input. {@link InputProps} says how it behaves. */
  readonly props: InputProps;
  /** For a component of a UI kit. Values go both ways as they are. */
  readonly control: {
    readonly name: string;
    readonly value: T | Absent;
    readonly onChange: (value: T) => void;
    readonly onBlur: () => void;
    /** Takes an input, an element around one, or anything with a `focus` method. */
    readonly ref: (element: object | null) => void;
    readonly disabled?: boolean;
  };
  /** For the element that shows the error or the warning. */
  readonly errorProps: { readonly id: string; readonly role: 'alert' };
}

/** What `useFieldList` gives. An index out of range is an error. */
export interface FieldList<Row> {
  /** A row's key and field stay with it wherever it moves. */
  readonly rows: readonly { readonly key: string; readonly field: Field<Row> }[];
  /**
   * The error of the list itself, or else one from its rows that no mounted field shows.
   *
   * In HTML that a server renders, it is only ever the list's own.
   */
  readonly error: string | undefined;
  readonly append: (row: Row) => void;
  readonly prepend: (row: Row) => void;
  readonly insert: (index: number, row: Row) => void;
  readonly remove: (index: number) => void;
  readonly swap: (a: number, b: number) => void;
  readonly move: (from: number, to: number) => void;
  readonly clear: () => void;
}
