// The types of the lenses that `focus` and `entry` give.
import type {
  AnyOptic,
  KeyPathValue,
  LensKind,
  Optic,
  PathValue,
  PrismKind,
  ValidKeyPath,
} from '@optics/core';
import type { Key } from '../actions/format.js';
import type { EnhancedLens } from './enhanced-lens.js';

/** A lens that shows an `undefined` which it cannot store is one whose place may not be found. */
type ShownAbsent<Stored, Viewed> = undefined extends Stored ? never : Viewed & undefined;

/** Marks any other such lens. The key is optional, so a type that was written by hand fits both ways. */
type AbsentMark<Stored, Viewed, Absent> = [Absent] extends [ShownAbsent<Stored, Viewed>]
  ? unknown
  : { readonly '~mayBeAbsent'?: true };

/** `Absent` is `undefined` if the place may not be found, as for a row by its id, and otherwise `never`. */
export type LensWith<State, Stored, Viewed, Absent> = [Absent] extends [never]
  ? EnhancedLens<State, Stored, Viewed>
  : EnhancedLens<State, Stored, Viewed> & AbsentMark<Stored, Viewed, Absent>;

export type AbsentIn<Lens, Stored, Viewed> =
  ShownAbsent<Stored, Viewed> | ('~mayBeAbsent' extends keyof Lens ? undefined : never);

/** A deeper lens has no `map`. */
type Deeper<State, Stored, Absent> = LensWith<State, Stored, Stored | Absent, Absent>;

type AbsentUnlessLens<K> = K extends LensKind ? never : undefined;

/** A write creates a missing parent, and then finds nothing in it. */
type InNewParent<From, K> = K extends LensKind
  ? [From] extends [NonNullable<From>]
    ? never
    : undefined
  : never;

/** An index and a `?.` may find nothing. */
type AbsentAlong<Path extends string> = `.${Path}.` extends
  | `${string}?${string}`
  | `${string}[${number}]${string}`
  | `${string}.${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`
  ? undefined
  : never;

/** `PathValue` is exact if the text has a `?.` for each parent that may be missing. */
type StoredAt<From, Path extends string> = unknown extends From
  ? unknown
  : [PathValue<From, Path>] extends [never]
    ? KeyPathValue<From, Path>
    : PathValue<From, Path>;

/** The type of a lens's `focus`. It has a name so that a module can export that function. */
export interface FocusLens<State, From, Absent> {
  <K extends PrismKind, A>(
    optic: Optic<K, From, A>,
  ): Deeper<State, A, Absent | AbsentUnlessLens<K>>;
  <K extends PrismKind, A>(
    optic: Optic<K, NonNullable<From>, A>,
  ): Deeper<State, A | InNewParent<From, K>, Absent | AbsentUnlessLens<K>>;
  (optic: unknown extends From ? AnyOptic : never): Deeper<State, unknown, undefined>;
  <Path extends string>(
    path: unknown extends From ? Path : ValidKeyPath<From, Path>,
  ): Deeper<State, StoredAt<From, Path>, Absent | AbsentAlong<Path>>;
}

/** What `entry` takes. A Map must exist, since a record would be made in its place. */
export type EntryId<Stored> = unknown extends Stored
  ? Key
  : [Stored] extends [ReadonlyMap<infer Id, unknown>]
    ? Id & Key
    : [NonNullable<Stored>] extends [Iterable<unknown> | number | boolean]
      ? never
      : keyof NonNullable<Stored> & Key;

export type EntityAt<Stored, Id> = unknown extends Stored
  ? unknown
  : [Stored] extends [ReadonlyMap<unknown, infer Entity>]
    ? Entity
    : Required<NonNullable<Stored>>[Id & keyof NonNullable<Stored>];

/** The lens of an entity, from `entry`. A write through its `focus` does nothing while it is missing. */
export interface EntryLens<State = unknown, Entity = unknown> extends EnhancedLens<
  State,
  Entity | undefined,
  Entity | undefined
> {
  readonly focus: FocusLens<State, Entity, undefined> & FocusLens<State, Entity | undefined, never>;
}
