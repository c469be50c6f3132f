import type { KeyPathValue, Prism, ValidKeyPath } from '@optics/core';
import type {
  Described,
  LensCommon,
  LensTree,
  Reflected,
  RowOf,
  Subject,
  UnwrapLens,
} from '../types/shared.js';

/** The methods of a {@link Lens}. Augment it to declare those of a `LensCore` subclass. */
export interface LensBase<T> extends LensCommon<T> {
  // These two come first, so that the error for a wrong lens is short.
  readonly '~value': T;
  readonly '~accepts': (value: T) => void;

  /** The lens itself. With a fourth overload, the error for a wrong path shows only the last. */
  focus(path: ''): Lens<this['~value']>;
  /** A row of a list. */
  focus(index: number): Lens<RowOf<T>>;
  /** Deeper by a core optic with a fixed path. */
  focus<A>(optic: Prism<T, A, unknown>): Lens<A>;
  /** Deeper by path text. */
  focus<Path extends string>(
    path: ValidKeyPath<this['~value'], Path>,
  ): Lens<KeyPathValue<this['~value'], Path>>;

  /** One key deeper. Unlike `focus`, it compiles where `T` is generic. */
  prop<Key extends keyof this['~value']>(key: Key): Lens<this['~value'][Key]>;

  /**
   * Another shape, made of lenses. On a list, the callback gets a row and returns `[row]`.
   *
   * The result is cached, even when the callback is written inline. Its keys are always required:
   * for a component that declares one optional, use `cast`.
   */
  reflect<Tree extends LensTree>(
    describe: (lens: Lens<Subject<T>>) => Described<T, Tree>,
  ): Lens<Reflected<T, Tree>>;

  /** One shape from parts of this lens and another of the same form. */
  join<Other, Tree extends LensTree>(
    other: Lens<Other>,
    merge: (lens: Lens<T>, other: Lens<Other>) => Tree,
  ): Lens<UnwrapLens<Tree>>;

  /** Maps the `fields` of `useFieldArray` with each row's lens. Give `keyName` if you gave it there. */
  map<R>(
    fields: readonly object[],
    render: (lens: Lens<RowOf<T>>, key: string, index: number) => R,
    keyName?: string,
  ): R[];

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

/** A part of a React Hook Form form, with a value of type `T`. A field component takes one as a prop. */
export type Lens<T> = LensBase<T>;
