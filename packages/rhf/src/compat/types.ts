// The type names of `@hookform/lenses`. Paths are React Hook Form's own, as generic code expects.
import type { Prism } from '@optics/core';
import type {
  BrowserNativeObject,
  Control,
  FieldArray,
  FieldArrayPath,
  FieldArrayWithId,
  FieldValues,
  Path,
  PathValue,
} from 'react-hook-form';
import type {
  Described,
  LensCommon,
  LensInteropBinding,
  LensTree,
  Reflected,
  RowOf,
  ShimKeyName,
  Subject,
} from '../types/shared.js';

/** The methods of a {@link Lens}. Augment it to declare those of a `LensCore` subclass. */
export interface LensBase<T> extends LensCommon<T> {
  // These two come first, so that the error for a wrong lens is short.
  readonly '~value': T;
  readonly '~accepts': (value: T) => void;

  /** The lens itself. With a fourth overload, the error for a wrong name shows only the last. */
  focus(path: ''): Lens<this['~value']>;
  /** A row of a list. */
  focus(index: number): Lens<RowOf<T>>;
  /** Deeper by a core optic with a fixed path. */
  focus<A>(optic: Prism<T, A, unknown>): Lens<A>;
  /** Deeper by a field name. */
  focus<P extends Path<this['~value']>>(path: P): Lens<PathValue<this['~value'], P>>;

  /** One key deeper. Unlike `focus`, it compiles where `T` is generic. */
  prop<Key extends keyof this['~value']>(key: Key): Lens<this['~value'][Key]>;

  /** Another shape, made of lenses. On a list, the callback gets a row and returns `[row]`. */
  reflect<Tree extends LensTree>(
    describe: (
      dictionary: LensesDictionary<Subject<T>>,
      lens: Lens<Subject<T>>,
    ) => Described<T, Tree>,
  ): Lens<Reflected<T, Tree>>;
  /** The same, with the type of the new value or row given. */
  reflect<R>(
    describe: (
      dictionary: LensesDictionary<Subject<T>>,
      lens: Lens<Subject<T>>,
    ) => Described<T, LensesGetter<R>>,
  ): Lens<[T] extends [readonly unknown[]] ? R[] : R>;

  /** Maps the `fields` of `useFieldArray` with each row's lens. */
  map<Field, R>(fields: readonly Field[], render: ArrayLensMapper<Field, RowOf<T>, R>): R[];

  /** Changes only the type, to one that you know the value has. */
  narrow<R extends T>(): Lens<R>;
  narrow<Key extends keyof T, Value extends T[Key]>(
    key: Key,
    value: Value,
  ): Lens<Extract<T, Record<Key, Value>>>;

  /** As `narrow`, for this very variable, which needs a type annotation. It checks nothing. */
  assert<R extends T>(): asserts this is Lens<R>;
  assert<Key extends keyof T, Value extends T[Key]>(
    key: Key,
    value: Value,
  ): asserts this is Lens<Extract<T, Record<Key, Value>>>;

  /** Changes only the type, to exclude `null` and `undefined`. */
  defined(): Lens<NonNullable<T>>;

  /** Changes only the type, to any other. */
  cast<R>(): Lens<R>;
}

/** A part of a React Hook Form form, with a value of type `T`. */
export type Lens<T> = LensBase<T>;

/** Another name for {@link Lens}. */
export type LensSelector<T> = Lens<T>;
/** A {@link Lens} of an object. */
export type ObjectLens<T> = Lens<T>;
/** A {@link Lens} of a list. */
export type ArrayLens<T extends readonly unknown[]> = Lens<T>;
/** A {@link Lens} of anything else. */
export type PrimitiveLens<T> = Lens<T>;

/** A lens for each key. Spread it, or its rest, to keep the other keys in a new shape. */
export type LensesDictionary<T> = { [Key in keyof T]: Lens<T[Key]> };

/** Lenses in objects, in the shape of a `T`. */
export type RecursiveLensesDictionary<T> = {
  [Key in keyof T]: Lens<T[Key]> | RecursiveLensesDictionary<T[Key]>;
};

/** What a callback of `reflect` returns, to stand for a `T`. */
export type LensesGetter<T> = RecursiveLensesDictionary<T> | Lens<T>;

/** A callback of `reflect` on an object. */
export type ObjectLensGetter<T, R> = (
  dictionary: LensesDictionary<T>,
  lens: Lens<T>,
) => LensesGetter<R>;

/** A callback of `reflect` on a list of `T`. */
export type ArrayLensGetter<T, R> = (
  dictionary: LensesDictionary<T>,
  lens: Lens<T>,
) => [LensesGetter<R>];

/** A callback of `reflect` on anything else. */
export type PrimitiveLensGetter<T, R> = (dictionary: unknown, lens: Lens<T>) => LensesGetter<R>;

/** The callback of `map`. */
export type ArrayLensMapper<Field, Row, R> = (
  value: Field,
  lens: Lens<Row>,
  index: number,
  fields: Field[],
  origin: Lens<Row[]>,
) => R;

/** What `interop()` gives for a list. */
export interface LensInteropTransformerBinding<
  T extends FieldValues = FieldValues,
  Name extends FieldArrayPath<T> = FieldArrayPath<T>,
  KeyName extends string = 'id',
> extends LensInteropBinding<T, ShimKeyName> {
  getTransformer?: <Shown extends T, ShownName extends FieldArrayPath<Shown>>(
    stored: FieldArrayWithId<T, Name, KeyName>,
  ) => FieldArrayWithId<Shown, ShownName, KeyName>;
  setTransformer?: <Shown extends FieldValues, ShownName extends FieldArrayPath<Shown>>(
    row: FieldArray<Shown, ShownName>,
  ) => FieldArrayWithId<T, Name, KeyName>;
}

type Leaf = BrowserNativeObject | ((...args: never) => unknown);

/** A lens's value, with the lenses in it replaced by their values. */
type UnwrapValue<T> = T extends Leaf
  ? T
  : T extends { readonly '~value': infer Value }
    ? UnwrapValue<Value>
    : T extends object
      ? { [Key in keyof T]: UnwrapValue<T[Key]> }
      : T;

/**
 * Whether a lens's value has lenses in it. The answer is an optional key in an object, because the
 * compiler then takes a generic value to have none, where it would leave `true` or `false` undecided.
 */
type Nesting<Outer> = Outer extends { readonly '~value': infer Value }
  ? { answer: object & ([Value] extends [UnwrapValue<Value>] ? unknown : { isNested: true }) }
  : never;

/** The value that a type stands for, with every lens in it replaced by its value, at any depth. */
export type UnwrapLens<T> = T extends Leaf
  ? T
  : T extends { readonly '~value': infer Value }
    ? Nesting<T> extends { answer: { isNested?: never } }
      ? Value
      : UnwrapValue<Value>
    : T extends object
      ? { -readonly [Key in keyof T]: UnwrapLens<T[Key]> }
      : T;

/** What `interop()` gives, inside a `LensCore` subclass. */
export interface LensCoreInteropBinding<T extends FieldValues> {
  control: Control<T>;
  name: string | undefined;
}
