import type { Invalid, KeyPathValue, ValidKeyPath } from '@optics/core';
import type { RowKey } from '@optics/core/merge';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { ReactNode } from 'react';
import type { ChangeCause, Changes } from './changes.js';
import type { Completed, IfOpen, YupMark } from './defaults.js';
import type { FieldError, FormErrors, GivenErrors, WholeFormErrors } from './errors.js';
import type { FocusField } from './field.js';
import type { InputProps } from './input-props.js';
import type { Refusal } from './server.js';
import type { Submitter } from './submitter.js';

/** The options of `useForm` and `useFormStore`, with one `rowKey` for all lists. */
export interface FormOptions<T, Output = T> {
  /**
   * Any Standard Schema. Submit gets its output.
   *
   * Its input completes the types that `defaultValues` leaves open: an empty list or record, and a
   * `null`. A default that it refuses still compiles, and a key that the defaults lack is optional
   * in the values. Under yup, whose types call a key with a default required, a default of `{}`
   * takes the schema's keys as they are.
   */
  readonly schema?: StandardSchemaV1<unknown, Output> | undefined;
  /** Read on the first render only. To load others, call `reset`. */
  readonly defaultValues: T;
  /**
   * With none, a field is validated on submit, and on each change once it has had an error.
   *
   * Mode `onBlur` validates at once what has no blur to wait for: an operation on a list, an undo,
   * a redo, and a change to an input with an error that lacks the focus, as by autofill. An edit
   * clears another field's outdated schema error only at its blur in that mode, and only at the
   * next submit in mode `onSubmit`.
   */
  readonly mode?: 'onSubmit' | 'onChange' | 'onBlur' | undefined;
  /**
   * Gives the errors of some values, at once. See `zodResolver` and `yupResolver`.
   *
   * The resolvers of `@hookform/resolvers` have another shape: give their schema to `schema`.
   */
  readonly resolver?:
    ((values: NoInfer<T>) => GivenErrors | FormErrors<NoInfer<T>> | null | undefined) | undefined;
  /** Milliseconds that the schema or resolver waits after a change. */
  readonly debounce?: number | undefined;
  /**
   * A failed submit focuses the first input with an error. In mode `onBlur`, so does leaving it.
   *
   * An error from `setErrors` or a server does not bring the focus back on leaving. Those of the
   * option `errors` take the focus when they arrive.
   */
  readonly shouldFocusError?: boolean | undefined;
  /** The property by which a row is known again when its list is replaced, as by `reset`. It defaults to `'id'`. */
  readonly rowKey?: string | undefined;
  /**
   * A server's errors, as `setErrors` takes them. They apply when they differ from the last, or answer a submit.
   *
   * They show in the first render, on a server too. An error that the user has cleared by editing
   * stays away, and yet a second refusal with the same message shows if it is another object.
   */
  readonly errors?: GivenErrors | null | undefined;
}

/** All that `useFormStore` takes. */
export interface FormSettings<T, Output = T> extends Omit<FormOptions<T, Output>, 'rowKey'> {
  /** The property that names a row, or one for each path to a list. It defaults to `'id'`. */
  readonly rowKey?: RowKey | undefined;
  /** Why a server refused a post. The form begins with its values as edits, and shows its errors. */
  readonly refusal?: Refusal<unknown> | null | undefined;
}

/** Lets a caller name the schema's input, as a third type argument. */
export interface WithInput<Input, Output> {
  readonly schema?: StandardSchemaV1<Input, Output> | undefined;
}

/** The part of the options in which a schema completes the type of `defaultValues`. */
export interface Completing<Given, Input, Output, Yup> {
  /** Any Standard Schema. Submit gets its output, and its input completes the type of the values. */
  readonly schema: StandardSchemaV1<Input, Output> & YupMark<Yup> & NoInfer<IfOpen<Given, Input>>;
  readonly defaultValues: Given;
  readonly resolver?: FormOptions<NoInfer<Completed<Given, Input, Yup>>>['resolver'];
}

export type OtherOptions = Omit<Options<unknown>, 'schema' | 'defaultValues' | 'resolver'>;

/** The options of `useForm`. */
export interface Options<T, Output = T> extends FormSettings<T, Output> {
  /** Starts the ids of error messages. Forms are independent without one. */
  readonly id?: string | undefined;
  /** Added to the class of an input with an error, and of each message. */
  readonly classNameError?: string | null | undefined;
}

/** The state of a form as a whole. */
export interface FormState<T> {
  readonly errors: WholeFormErrors<T>;
  /** The form shows no error. Validation may not have run yet. */
  readonly isValid: boolean;
  /** A value has been changed since the last reset, accepted save or merged data. */
  readonly isTouched: boolean;
  /** The values differ from the defaults now. */
  readonly isDirty: boolean;
  /** The form has had an error since the last reset. */
  readonly hadError: boolean;
  readonly isSubmitting: boolean;
  /**
   * How many submits have ended since the last reset, refused ones included.
   *
   * A submit whose handler calls `reset` ends after that, so the count is then 1.
   */
  readonly submitCount: number;
  /** The handler of the last submit ran to its end, and no errors have been set since. */
  readonly isSubmitSuccessful: boolean;
  readonly isValidating: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
}

export type Outcome<T> = Promise<{ readonly values: T; readonly errors: WholeFormErrors<T> }>;

type RowAt<T, Path extends string> =
  NonNullable<KeyPathValue<T, Path>> extends readonly (infer Row)[] ? Row : never;

type ListPath<T, Path extends string> =
  NonNullable<KeyPathValue<T, Path>> extends readonly unknown[]
    ? ValidKeyPath<T, Path>
    : Invalid<'the value at this path is not an array'>;

/** The list operations of a form, by path. */
export interface ArrayCommands<T> {
  readonly append: <Path extends string>(
    path: ListPath<T, Path>,
    row: RowAt<T, Path>,
    revalidate?: boolean,
  ) => void;
  readonly prepend: <Path extends string>(
    path: ListPath<T, Path>,
    row: RowAt<T, Path>,
    revalidate?: boolean,
  ) => void;
  readonly insert: <Path extends string>(
    path: ListPath<T, Path>,
    index: number,
    row: RowAt<T, Path>,
    revalidate?: boolean,
  ) => void;
  readonly remove: <Path extends string>(
    path: ListPath<T, Path>,
    index: number,
    revalidate?: boolean,
  ) => void;
  readonly swap: <Path extends string>(
    path: ListPath<T, Path>,
    a: number,
    b: number,
    revalidate?: boolean,
  ) => void;
  readonly move: <Path extends string>(
    path: ListPath<T, Path>,
    from: number,
    to: number,
    revalidate?: boolean,
  ) => void;
  readonly clear: <Path extends string>(path: ListPath<T, Path>, revalidate?: boolean) => void;
}

/** The options of `reset`. */
export type ResetOptions = {
  /** A field that the user changed keeps its value and its error. The others take the new data. */
  readonly keepEdits?: boolean | undefined;
  /** The whole form is validated afterwards. */
  readonly revalidate?: boolean | undefined;
};

type Reset<T> = (
  values?: T | { preventDefault(): void },
  optionsOrRevalidate?: ResetOptions | boolean,
) => void;

/** For a form's `action` or `onSubmit`, or to call by itself. */
export type SubmitHandler<Submitted> = {
  (data: FormData): void;
  (event?: { preventDefault(): void }): Submitted;
};

type OnInvalid<T> = (errors: WholeFormErrors<T>) => unknown;

/**
 * `number` for the index that `map` passes, and otherwise `Otherwise`. The outer test makes that so
 * inside a user's wrapper too, where `Given` is not yet known.
 */
type IndexOr<Given, Otherwise> = Given extends unknown
  ? [Given, number] extends [number, Given]
    ? Given
    : Otherwise
  : never;

/**
 * It can be a callback of `map`. An overload for that could not be called on a union of forms. Without
 * `& object`, the compiler would infer nothing from it until it had typed the arguments beside it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- one type that holds functions and numbers
type HandleSubmit<T, Output, Submitted> = (<const Given extends {}>(
  onValid: (values: Output) => unknown,
  onInvalid?: OnInvalid<T> | IndexOr<Given, OnInvalid<T>>,
) => SubmitHandler<Submitted>) &
  object;

/** The commands of `useForm` and `useFormStore`. They keep their identity. */
export interface Commands<T, Output, Submitted> {
  /**
   * Makes a handler that validates, and then calls one of the two. It tells whether it was `onValid`.
   *
   * The handler can be called without an event. It returns a promise, except that with `useForm`
   * and no `schema` it returns a boolean, unless it is the form's `action` or has to wait for a
   * validator. While it waits:
   *
   * - Values that change are validated again, unless the new data is equal.
   * - A second submit is ignored. So is one that React bubbles up from a form in a portal.
   * - A plain `reset` calls off a submit that is validating, and frees the form from a handler that
   *   is awaited.
   * - The validator of a field that is hidden meanwhile still decides, and its error shows when the
   *   field returns.
   *
   * If the schema or a handler throws, the submit rejects, the values stay, and `isSubmitting`
   * becomes false.
   */
  readonly handleSubmit: HandleSubmit<T, Output, Submitted>;
  /** During a submit, the button that was pressed, if any. */
  readonly getSubmitter: () => Submitter | undefined;
  /**
   * Writes at once, and resolves when validation has finished.
   *
   * It is an edit, and is validated as the user's would be, unless `revalidate` is `false`.
   */
  readonly setValue: <Path extends string>(
    path: ValidKeyPath<T, Path>,
    value: KeyPathValue<T, Path>,
    revalidate?: boolean,
  ) => Outcome<T>;
  /**
   * Validates one path, several, or the whole form; against other values if they are given.
   *
   * Other values are judged by the schema or resolver alone.
   */
  readonly trigger: {
    // For one of several lists, such as the steps of a wizard.
    <Paths extends readonly string[] | undefined>(
      paths: [NonNullable<Paths>[number]] extends [ValidKeyPath<T, NonNullable<Paths>[number]>]
        ? Paths
        : never,
      values?: T,
    ): Outcome<T>;
    <const Paths extends readonly string[]>(
      paths?: { [Index in keyof Paths]: ValidKeyPath<T, Paths[Index]> },
      values?: T,
    ): Outcome<T>;
    <Path extends string>(path: ValidKeyPath<T, Path>, values?: T): Outcome<T>;
  };
  /** Adds errors from elsewhere. Each lasts until its field changes, or until a submit or `trigger`. */
  readonly setErrors: (errors: GivenErrors) => void;
  /** Clears the errors at and below a path, or all of them. */
  readonly clearError: <Path extends string>(path?: ValidKeyPath<T, Path>) => void;
  readonly array: ArrayCommands<T>;
  /**
   * Starts afresh. Given values become the defaults. It may be used as an event handler.
   *
   * No reset disturbs the input that the user is in. A row whose `id` is unchanged keeps its
   * elements and the focus, wherever it stands. So does a row that gets its first `id`, if its
   * other values are the new ones, or the new text with more typed after it. A row with no `id`
   * survives a plain reset only if its data is equal. Half-typed text such as `1.` stays for as
   * long as it means the new value. `true` as the second argument is short for `revalidate`.
   */
  readonly reset: Reset<T>;
  /**
   * One part goes back to its default, and loses its errors. It can be undone.
   *
   * A key that the defaults lack is removed. A row gets its own default; one that was added has
   * none, and keeps its values. Listeners hear of it as a reset.
   */
  readonly resetField: <Path extends string>(path: ValidKeyPath<T, Path>) => void;
  /**
   * The values that differ from the defaults. A list that differs comes whole.
   *
   * A removed key is `undefined`, which JSON drops. For a JSON Merge Patch, send
   * `JSON.stringify(changes, (_, value) => value ?? null)`.
   */
  readonly getChanges: () => Changes<T>;
  /** Focuses an input, or else the first with an error. The same update may mount or enable it. */
  readonly setFocus: <Path extends string>(path?: ValidKeyPath<T, Path>) => void;
  /**
   * Calls `listener` after each change of a value, and gives the function that stops it. What the
   * listener writes is part of the same step to undo.
   */
  readonly subscribe: <Path extends string>(
    path: ValidKeyPath<T, Path>,
    listener: (value: KeyPathValue<T, Path>, change: { readonly cause: ChangeCause }) => void,
  ) => () => void;
  /** All that `run` writes before it returns is one step to undo, and is validated once. */
  readonly batch: (run: () => void) => void;
  /** Takes back the user's last step. One with nothing left to take back is passed over. */
  readonly undo: () => void;
  readonly redo: () => void;
}

/** What `useFormStore` gives: a form that never re-renders its owner. */
export interface FormStore<T, Output = T> extends Commands<T, Output, Promise<boolean>> {
  /** The field at a path or optic. The path `''` is the whole form. */
  readonly field: FocusField<T>;
  /** For event handlers. It does not subscribe, so use `useField` in a render. */
  readonly getValue: <Path extends string = ''>(
    path?: ValidKeyPath<T, Path>,
  ) => KeyPathValue<T, Path>;
  /** Whether there is an error at or below a path. It does not subscribe either. */
  readonly hasError: <Path extends string = ''>(path?: ValidKeyPath<T, Path>) => boolean;
}

/** What `useForm` gives. `register`, `getValue`, `hasError` and `getError` change with the state. */
export interface Form<T, Output = T, Submitted = boolean> extends Commands<T, Output, Submitted> {
  /** The props of a native input. */
  readonly register: <Path extends string>(
    path: ValidKeyPath<T, Path>,
    className?: string,
  ) => InputProps & { readonly className?: string };
  readonly getValue: <Path extends string = ''>(
    path?: ValidKeyPath<T, Path>,
  ) => KeyPathValue<T, Path>;
  /** Whether there is an error at or below a path, here or in the given errors. */
  readonly hasError: <Path extends string = ''>(
    path?: ValidKeyPath<T, Path>,
    errors?: FormErrors<T>,
  ) => boolean;
  /** The error at a path, or those below it. */
  readonly getError: <Path extends string = ''>(
    path?: ValidKeyPath<T, Path>,
    errors?: FormErrors<T>,
  ) => FormErrors<KeyPathValue<T, Path>> | undefined;
  /** Handlers for any input. They find the field by its `name`. */
  readonly onChange: (event: { readonly target: object }) => void;
  readonly onBlur: (event: { readonly target: object }) => void;
  readonly getRef: <Path extends string>(path: ValidKeyPath<T, Path>) => HTMLElement | undefined;
  /** Lets an error focus a custom input. */
  readonly setRef: <Path extends string>(
    path: ValidKeyPath<T, Path>,
    element: { focus(): void } | null | undefined,
  ) => void;
  /** A React key that stays with a row through edits and moves. With no row, a new one. */
  readonly key: (row?: unknown) => string;
  /** Shows one field's error, if it has one. */
  readonly Error: <Path extends string>(props: {
    readonly for: ValidKeyPath<T, Path>;
    readonly children?: (error: FieldError) => ReactNode;
  }) => ReactNode;
  /** Shows every error as an `li`. */
  readonly Errors: (props: {
    readonly focusable?: boolean;
    readonly children?: (items: ReactNode) => ReactNode;
  }) => ReactNode;
  readonly formState: FormState<T> & { readonly reset: Reset<T> };
}

export type Readers<T> = Pick<Form<T>, 'register' | 'getValue' | 'hasError' | 'getError'>;

export type Writers<T> = Pick<Form<T>, 'onChange' | 'onBlur' | 'getRef' | 'setRef' | 'key'>;
