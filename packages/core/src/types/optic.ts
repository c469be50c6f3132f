import type { AnyOptic } from './any-optic.js';
import type {
  ElementKey,
  ElementOf,
  EntryKey,
  IndexOf,
  NullableHint,
  Searchable,
  ValueAt,
} from './collections.js';
import type { Composable, Compose, Extendable } from './composition.js';
import type {
  GetterKind,
  IsoKind,
  Kind,
  LensKind,
  PartialGetterKind,
  PrismKind,
  TraversalKind,
} from './kinds.js';
import type { MemberKey, MemberValue, MemberWith } from './members.js';
import type { Miss } from './miss.js';
import type { Operations } from './operations.js';
import type { Follow, ValidPath } from './path.js';

type Test<Collection> = (element: ElementOf<Collection>, key: ElementKey<Collection>) => unknown;

type Guard<Collection, B extends ElementOf<Collection>> = (
  element: ElementOf<Collection>,
  key: ElementKey<Collection>,
) => element is B;

type AfterPath<K, S, E, RE, Reached> = Reached extends { value: infer B; kind: infer Next }
  ? Optic<
      Compose<K, Next>,
      S,
      B,
      Next extends LensKind ? E : Next extends PrismKind ? E | Miss : unknown,
      Next extends IsoKind ? RE : unknown
    >
  : never;

/**
 * A place in an `S` that holds an `A`. `K` is its kind, `E` the error of a read and `RE` the error
 * of a reverse; an error that the kind cannot report is `unknown`. In signatures, prefer the names
 * of the kinds, such as {@link Lens}.
 */
export interface Optic<out K extends Kind, in out S, in out A, out E = unknown, out RE = unknown>
  extends Operations<K, S, A, E, RE>, AnyOptic {
  /** Only in the types. It comes first, so that a wrong kind is the first mismatch reported. */
  readonly '~kind': K;

  /** One key, taken literally. Stepping into anything but an object is an error. */
  prop<Key extends keyof A>(
    this: Extendable<K>,
    key: Key | NullableHint<A>,
  ): Optic<Compose<K, LensKind>, S, A[Key], E>;

  /** Several steps as text: `a.b`, `a?.b`, `a[0]`, `a.0`, `a[-1]`, `a[*]` and `a["x.y"]`. */
  focus<Path extends string>(
    this: Extendable<K>,
    path: ValidPath<A, Path>,
  ): AfterPath<K, S, E, RE, Follow<A, Path>>;

  /** An existing array element (negative counts from the end), own record entry or Map entry. */
  at<const Key extends IndexOf<A>>(
    this: Searchable<K, A>,
    key: Key,
  ): Optic<Compose<K, PrismKind>, S, ValueAt<A, Key>, E | Miss>;

  /** A record or Map entry that may be absent. Setting inserts, and setting `undefined` deletes. */
  entry<const Key extends EntryKey<A>>(
    this: Searchable<K, A>,
    key: Key,
  ): Optic<Compose<K, LensKind>, S, ValueAt<A, Key> | undefined, E>;

  /** An array element. Out of range it reads the fallback and writes nothing. */
  atOrElse(
    this: Searchable<K, A>,
    index: number,
    fallback: ElementOf<A>,
  ): Optic<Compose<K, LensKind>, S, ElementOf<A>, E>;

  /** Reads the fallback for `null` and `undefined`. A write stores, so it builds missing parents. */
  orElse(
    this: Extendable<K>,
    fallback: NonNullable<A>,
  ): Optic<Compose<K, LensKind>, S, NonNullable<A>, E>;

  /** Skips `null` and `undefined`. */
  defined(this: Extendable<K>): Optic<Compose<K, PrismKind>, S, NonNullable<A>, E | Miss>;

  /** The member of a union that a type guard accepts. */
  narrow<B extends A>(
    this: Extendable<K>,
    guard: (value: A) => value is B,
  ): Optic<Compose<K, PrismKind>, S, B, E | Miss>;
  /** The member of a union that has `value` under `key`. */
  narrow<Key extends MemberKey<A>, const Value extends MemberValue<A, Key>>(
    this: Extendable<K>,
    key: Key,
    value: Value,
  ): Optic<Compose<K, PrismKind>, S, MemberWith<A, Key, Value>, E | Miss>;

  /** The focus, if it passes the test. */
  when(
    this: Extendable<K>,
    test: (value: A) => unknown,
  ): Optic<Compose<K, PrismKind>, S, A, E | Miss>;

  /** The first element that a type guard accepts. */
  find<B extends ElementOf<A>>(
    this: Searchable<K, A>,
    guard: Guard<A, B>,
  ): Optic<Compose<K, PrismKind>, S, B, E | Miss>;
  /**
   * The first element that passes the test.
   *
   * The test gets the element and its key. A search skips the holes of an array, and sees only the
   * own enumerable string keys of a record.
   */
  find(
    this: Searchable<K, A>,
    test: Test<A>,
  ): Optic<Compose<K, PrismKind>, S, ElementOf<A>, E | Miss>;

  /** The first element that has `value` under `key`. Unlike `find`, it can be saved as JSON. */
  findBy<Key extends keyof ElementOf<A>>(
    this: Searchable<K, A>,
    key: Key,
    value: ElementOf<A>[Key],
  ): Optic<Compose<K, PrismKind>, S, ElementOf<A>, E | Miss>;

  /** Every element of an array, record, Map or Set. */
  each(this: Searchable<K, A>): Optic<Compose<K, TraversalKind>, S, ElementOf<A>>;

  /** Every element that a type guard accepts. */
  filter<B extends ElementOf<A>>(
    this: Searchable<K, A>,
    guard: Guard<A, B>,
  ): Optic<Compose<K, TraversalKind>, S, B>;
  /**
   * Every element that passes the test.
   *
   * The test gets the element and its key. It sees the same elements as that of `find`.
   */
  filter(this: Searchable<K, A>, test: Test<A>): Optic<Compose<K, TraversalKind>, S, ElementOf<A>>;

  /**
   * Several keys as one object.
   *
   * A write deletes a picked key that the new object lacks.
   */
  pick<Key extends keyof A>(
    this: Extendable<K>,
    ...keys: (Key | NullableHint<A>)[]
  ): Optic<Compose<K, LensKind>, S, Pick<A, Key>, E>;

  /**
   * Several places as one object, with a lens for each of its fields.
   *
   * A write goes only to the parts that changed.
   */
  reshape<Shape>(
    this: Extendable<K>,
    parts: { readonly [Name in keyof Shape]: Optic<LensKind, A, Shape[Name]> },
  ): Optic<Compose<K, LensKind>, S, Shape, E>;

  /** A derived value, which can only be read. */
  to<B>(this: Extendable<K>, derive: (value: A) => B): Optic<Compose<K, GetterKind>, S, B, E>;

  /** This optic, then `next`. The result reads as the weaker one, and writes only if both do. */
  compose<Next extends Kind, B, NextE, NextRE>(
    this: Composable<K, Next>,
    next: Optic<Next, A, B, NextE, NextRE>,
  ): Optic<Compose<K, Next>, S, B, E | NextE, RE | NextRE>;

  /** The same optic, with the errors of its steps so far passed through `map`. */
  mapError<F>(
    map: (error: E) => F,
  ): Optic<K, S, A, K extends GetterKind ? never : K extends PartialGetterKind ? F : unknown, RE>;
}
