import type { Invalid } from '../types/invalid.js';
import type { GetterKind, LensKind, PartialGetterKind, PrismKind } from '../types/kinds.js';
import type { Optic } from '../types/optic.js';
import type { Follow, PathValue, ValidPath } from '../types/path.js';

/** A value in a store that can be read and watched. */
export interface ReadFocus<out Value> {
  readonly get: () => Value;
  /**
   * Calls `listener` whenever the value changes, until the returned function is called. With a
   * `comparator`, a value that it finds equal to the last one reported is no change.
   *
   * The comparator never gets `null` or `undefined`. A listener may write, subscribe, unsubscribe
   * or throw, and the others still end with the latest value. Its error is then thrown from the
   * write, and several come as one `AggregateError`.
   */
  readonly reflect: (
    listener: (value: Value) => void,
    comparator?: (previous: NonNullable<Value>, next: NonNullable<Value>) => boolean,
  ) => () => void;
}

type AbsentUnless<K, Total> = K extends Total ? never : undefined;

/** The type of a {@link Focus}'s `focus`. It has a name so that a module can export that function. */
export interface FocusFunction<in out S, out Absent = never> {
  <K extends PrismKind, A>(optic: Optic<K, S, A>): Focus<A, Absent | AbsentUnless<K, LensKind>>;
  <K extends PartialGetterKind, A>(
    optic: Optic<K, S, A>,
  ): ReadFocus<A | Absent | AbsentUnless<K, GetterKind>>;
  <Path extends string>(
    path: Path extends `${string}[*]${string}`
      ? Invalid<'a Focus is one place, so it cannot take [*]'>
      : ValidPath<S, Path>,
  ): Focus<PathValue<S, Path>, Absent | AbsentUnless<Follow<S, Path>['kind'], LensKind>>;
}

/**
 * A place in a store. `Absent` is `undefined` once the way to it has passed a prism. Its functions
 * work detached.
 *
 * The same steps give the same Focus, and an unused one is garbage collected. One through `pick` or
 * `reshape` gives the same object for as long as its parts stay the same. With an optic that only
 * reads, `focus` gives a {@link ReadFocus}.
 */
export interface Focus<in out S, out Absent = never> extends ReadFocus<S | Absent> {
  readonly set: (value: S) => void;
  readonly update: (change: (value: S) => S) => void;
  /**
   * Deletes this place: a row from its list, or a key from its object or Map.
   *
   * The types do not stop it from deleting a required key.
   */
  readonly remove: () => void;
  /** One key deeper. Writing creates a missing key or index. */
  readonly using: <Key extends keyof S>(key: Key) => Focus<S[Key], Absent>;
  /** Deeper by path text or by an optic with one focus at most. */
  readonly focus: FocusFunction<S, Absent>;
  /** The same as the function `batch`. */
  readonly batch: <Result>(run: () => Result) => Result;
}
