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
  /** Any Standard Schema. Submit gets its output. */
  readonly schema?: StandardSchemaV1<unknown, Output> | undefined;
  /** Read on the first render only. To load others, call `reset`. */
  readonly defaultValues: T;
  /** With none, a field is validated on submit, and on each change once it has had an error. */
  readonly mode?: 'onSubmit' | 'onChange' | 'onBlur' | undefined;
  /** Gives the errors of some values, at once. See `zodResolver` and `yupResolver`. */
  readonly resolver?:
    ((values: NoInfer<T>) => GivenErrors | FormErrors<NoInfer<T>> | null | undefined) | undefined;
  /** Milliseconds that the schema or resolver waits after a change. */
  readonly debounce?: number | undefined;
  /** A failed submit focuses the first input with an error. In mode `onBlur`, so does leaving it. */
  readonly shouldFocusError?: boolean | undefined;
  /** The property by which a row is known again when its list is replaced, as by `reset`. It defaults to `'id'`. */
  readonly rowKey?: string | undefined;
  /** A server's errors, as `setErrors` takes them. They apply when they differ from the last, or answer a submit. */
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
  /** A value has been changed since the last reset. */
  readonly isTouched: boolean;
  /** The values differ from the defaults now. */
  readonly isDirty: boolean;
  /** The form has had an error since the last reset. */
  readonly hadError: boolean;
  readonly isSubmitting: boolean;
  /** How many submits have ended since the last reset, refused ones included. */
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

/** Starts afresh. Given values become the defaults. It may be used as an event handler. */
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
  /** Makes a handler that validates, and then calls one of the two. It tells whether it was `onValid`. */
  readonly handleSubmit: HandleSubmit<T, Output, Submitted>;
  /** During a submit, the button that was pressed, if any. */
  readonly getSubmitter: () => Submitter | undefined;
  /** Writes at once, and resolves when validation has finished. */
  readonly setValue: <Path extends string>(
    path: ValidKeyPath<T, Path>,
    value: KeyPathValue<T, Path>,
    revalidate?: boolean,
  ) => Outcome<T>;
  /** Validates one path, several, or the whole form; against other values if they are given. */
  readonly trigger: {
    /** For one of several lists, such as the steps of a wizard. */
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
  readonly reset: Reset<T>;
  /** One part goes back to its default, and loses its errors. It can be undone. */
  readonly resetField: <Path extends string>(path: ValidKeyPath<T, Path>) => void;
  /** The values that differ from the defaults. A list that differs comes whole. */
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
