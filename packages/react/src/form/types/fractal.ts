import type { SetState, UseLens } from '../../state/types.js';
import type { Leaf } from './errors.js';
import type { InputProps } from './input-props.js';

/** A note for each part of a `T` that has one. */
type Tree<T, Note> = { readonly [Key in keyof T]?: Noted<T[Key], Note> };

type Noted<T, Note> = [T] extends [Leaf]
  ? Note | undefined
  : Note | Tree<NonNullable<T>, Note> | undefined;

/** A form, or a field, which is a form of a smaller value. Errors are what validators returned. */
export interface FractalState<T, E = string> {
  readonly value: T;
  readonly error: Noted<T, E | null>;
  /** Whether it has been blurred. */
  readonly touched: Noted<T, boolean>;
}

/** What `useLensField` gives first. Spread it on your own component, or `props` on a native input. */
export interface FractalField<T, E = string> extends FractalState<T, E> {
  /** Takes a change event, or the value itself. */
  readonly onChange: (
    eventOrValue: T | { readonly target: unknown; preventDefault(): void },
  ) => void;
  readonly onBlur: () => void;
  /** Not enumerable, so a spread leaves it out. */
  readonly props: InputProps;
}

/** What `useFractalForm` gives. */
export interface FractalForm<T, E = string> {
  readonly form: FractalState<T, E>;
  readonly value: T;
  readonly error: Tree<T, E | null>;
  readonly touched: Tree<T, boolean>;
  readonly setForm: SetState<FractalState<T, E>>;
  readonly setValues: SetState<T>;
  readonly setErrors: SetState<Tree<T, E | null>>;
  readonly setTouched: SetState<Tree<T, boolean>>;
  readonly useFormLens: UseLens<FractalState<T, E>>;
  readonly useValuesLens: UseLens<T>;
  readonly useErrorsLens: UseLens<Tree<T, E | null>>;
  readonly useTouchedLens: UseLens<Tree<T, boolean>>;
}
