import type { Result } from '../model/result.js';
import type { Invalid } from './invalid.js';
import type {
  FallibleIsoKind,
  FoldKind,
  GetterKind,
  Kind,
  LensKind,
  PartialGetterKind,
  SetterKind,
  TraversalKind,
} from './kinds.js';

/**
 * Writes at once when given the source, and otherwise returns an updater. It is no interface, so
 * that the declarations of a module that exports one can spell it out.
 */
type Write<S, Argument> = {
  (argument: Argument, source: S): S;
  (argument: Argument): (source: S) => S;
};

/** What an optic does. Every operation works detached, as in `users.map(name.get)`. */
export interface Operations<out K extends Kind, in out S, in out A, out E, out RE> {
  /** The one focus. */
  readonly get: K extends GetterKind
    ? (source: S) => A
    : K extends FoldKind
      ? Invalid<'get needs exactly one focus: use preview, tryGet or getAll'>
      : Invalid<'a Setter cannot read'>;

  /** The first focus, or `undefined`. */
  readonly preview: K extends FoldKind
    ? (source: S) => A | undefined
    : Invalid<'a Setter cannot read'>;

  /** The focus, or why there is none. */
  readonly tryGet: K extends PartialGetterKind
    ? (source: S) => Result<A, E>
    : K extends FoldKind
      ? Invalid<'tryGet needs at most one focus: use preview or getAll'>
      : Invalid<'a Setter cannot read'>;

  /** Every focus, in one flat array. */
  readonly getAll: K extends FoldKind ? (source: S) => A[] : Invalid<'a Setter cannot read'>;

  /** The source with every focus replaced. Without the source, an updater. */
  readonly set: K extends SetterKind ? Write<S, A> : Invalid<'this optic only reads'>;

  /** The source with a function applied to every focus. Without the source, an updater. */
  readonly modify: K extends TraversalKind
    ? Write<S, (value: A) => A>
    : K extends FoldKind
      ? Invalid<'this optic only reads'>
      : Invalid<'a Setter cannot read: use set'>;

  /**
   * The source without what the last selecting step picked from its container.
   *
   * It does not compile on a lens whose focus cannot be `undefined`. After a prism or traversal it
   * lets a required key go, as when you strip a field from every row, and the result's type still
   * has the key. For the exact type, use `transform` with a rest pattern.
   */
  readonly remove: K extends TraversalKind
    ? K extends FallibleIsoKind
      ? Invalid<'remove needs a step that selects from a container'>
      : K extends LensKind
        ? undefined extends A
          ? (source: S) => S
          : Invalid<'remove cannot delete a required key: for a record, use at or entry'>
        : (source: S) => S
    : K extends FoldKind
      ? Invalid<'this optic only reads'>
      : Invalid<'a Setter cannot read: use set'>;

  /** Builds the source from a focus. */
  readonly reverseGet: K extends FallibleIsoKind
    ? [RE] extends [never]
      ? (value: A) => S
      : Invalid<'this reverse can fail: use tryReverseGet'>
    : Invalid<'only an Iso or a FallibleIso reverses'>;

  /** Builds the source from a focus, or says why it cannot. */
  readonly tryReverseGet: K extends FallibleIsoKind
    ? (value: A) => Result<S, RE>
    : Invalid<'only an Iso or a FallibleIso reverses'>;
}
