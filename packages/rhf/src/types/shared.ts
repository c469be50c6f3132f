// The types that both entry points have in common.
import type {
  Control,
  ErrorOption,
  FieldValues,
  SetFocusOptions,
  SetValueConfig,
  TriggerConfig,
  UseFormClearErrors,
  UseFormGetValues,
  UseFormSetFocus,
  UseFormSetValue,
  UseFormTrigger,
} from 'react-hook-form';

/** The form that React Hook Form's types are shown: one field, of the lens's type. */
export interface HookFormControlShim<T> {
  __LENS_VALUE__: T;
}

/** The name of that field. At run time the name is the real one. */
export type ShimKeyName = keyof HookFormControlShim<unknown>;

/** What `interop()` gives: the props of `useController`, `useWatch` and `useFieldArray`. */
export interface LensInteropBinding<T extends FieldValues, Name> {
  control: Control<T>;
  name: Name;
}

/** The callback of `interop`. */
export type LensInteropFunction<T extends FieldValues, Name, R> = (
  control: Control<T>,
  name: Name,
) => R;

/** The way from a lens into React Hook Form. */
export interface LensInterop<T> {
  /** `{ control, name }`. For the whole form, the name is `undefined`. */
  interop(): LensInteropBinding<HookFormControlShim<T>, ShimKeyName>;
  /** Calls back with the control and the name. */
  interop<R>(callback: LensInteropFunction<HookFormControlShim<T>, ShimKeyName, R>): R;
}

/** A lens that is only read, so one of any subtype of `T` will do. Both entry points' lenses fit. */
export interface ReadLens<out T> {
  /** Only in the types. */
  readonly '~value': T;
  /** The value now. It needs `useLens(form)`, and does not subscribe: in a render, use `useLensValue`. */
  get(): T;
  /** One key deeper. */
  focus<Key extends keyof T & string>(key: Key): ReadLens<T[Key]>;
}

export interface LensCommon<T> extends LensInterop<T> {
  /** Only in the types. After `assert` a lens has two, and this is the narrower. */
  readonly '~value': T;
  /** Only in the types. A lens also writes, so it cannot pass for one of a wider type. */
  readonly '~accepts': (value: T) => void;
  /** The value now. It needs `useLens(form)`, and does not subscribe: in a render, use `useLensValue`. */
  get(): this['~value'];
  /**
   * Writes through React Hook Form's `setValue`. It needs `useLens(form)`.
   *
   * A lens from `focus` sets its whole value, so every row of a field array in it gets a new key.
   * The lens of the whole form and reshaped lenses set only what differs. Rows then get new keys
   * when some are added, removed or moved, or when an object around the list loses a key. Rows that
   * are only edited keep theirs, unless the cursor is outside the list and the write makes more
   * than 50 edits in it, or edits a value with no input under React Hook Form's own
   * `useFieldArray`.
   *
   * An input for a key that the write leaves out mounts as if it had no default, since `interop`
   * gives it a stand-in for the `control`. A registered one then reports what it shows, such as
   * `''` or `false`.
   *
   * It throws, and changes nothing, where React Hook Form cannot express the write:
   *
   * - A top-level key has a dot, a bracket or a quote in it. Deeper keys may have them.
   * - The lens's name has `constructor` or `prototype` in it, or the value has the key `__proto__`.
   * - The value contains itself, through plain objects and arrays.
   * - The index would leave a gap in a list that uses this package's `useFieldArray`.
   */
  set(value: T, options?: SetValueConfig): void;
  /** Writes a function of the value now. It needs `useLens(form)`. */
  update(change: (value: T) => T, options?: SetValueConfig): void;
  /**
   * Gives this part an error. That of the whole form or a field array goes under `root`.
   *
   * That of a reshaped object goes on its first part. With `shouldFocus`, it needs `useLens(form)`.
   */
  setError(error: ErrorOption, options?: { readonly shouldFocus?: boolean }): void;
  /** Clears the errors of this part, and of all inside it. It needs `useLens(form)`. */
  clearErrors(): void;
  /** Validates this part, and resolves to whether it is valid. It needs `useLens(form)`. */
  trigger(options?: TriggerConfig): Promise<boolean>;
  /** Moves the focus to this part's input, or to the first inside it. It needs `useLens(form)`. */
  setFocus(options?: SetFocusOptions): void;
}

/** What `useLens` takes: `{ control }`, or the whole result of `useForm`. */
export interface UseLensProps<T extends FieldValues = FieldValues, Context = unknown> {
  readonly control: Control<T, Context, unknown>;
  readonly getValues?: UseFormGetValues<T>;
  readonly setValue?: UseFormSetValue<T>;
  readonly clearErrors?: UseFormClearErrors<T>;
  readonly trigger?: UseFormTrigger<T>;
  readonly setFocus?: UseFormSetFocus<T>;
}

/** Lenses, alone or in objects at any depth. */
export type LensTree =
  { readonly '~value': unknown } | { readonly [key: string]: LensTree | undefined };

/** The value that lenses in objects stand for. It never looks inside a lens's own type. */
export type UnwrapLens<Tree> = Tree extends { readonly '~value': infer T }
  ? T
  : Tree extends object
    ? { -readonly [Key in keyof Tree]: UnwrapLens<Tree[Key]> }
    : Tree;

export type RowOf<T> = T extends readonly (infer Row)[] ? Row : never;

/** What the callback of `reflect` is about: for a list, one row. */
export type Subject<T> = [NonNullable<T>] extends [readonly unknown[]] ? RowOf<T> : T;

/** For a list it returns `[row]`. */
export type Described<T, Tree> = [NonNullable<T>] extends [readonly unknown[]]
  ? readonly [Tree]
  : Tree;

export type Reflected<T, Tree> = [NonNullable<T>] extends [readonly unknown[]]
  ? UnwrapLens<Tree>[] | Extract<T, null | undefined>
  : UnwrapLens<Tree>;
