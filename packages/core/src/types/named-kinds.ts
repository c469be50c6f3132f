import type {
  FallibleIsoKind,
  FoldKind,
  GetterKind,
  IsoKind,
  LensKind,
  PartialGetterKind,
  PrismKind,
  SetterKind,
  TraversalKind,
} from './kinds.js';
import type { Miss } from './miss.js';
import type { Optic } from './optic.js';

/** Two forms of the same information: it reads, writes and always reverses. */
export type Iso<S, A> = Optic<IsoKind, S, A, never, never>;

/** A conversion that can fail with `E`, and whose reverse can fail with `RE`. */
export type FallibleIso<S, A, E = unknown, RE = unknown> = Optic<FallibleIsoKind, S, A, E, RE>;

/** Exactly one focus, to read and write. */
export type Lens<S, A> = Optic<LensKind, S, A, never>;

/** A focus to read and write, which may be absent for the reason `E`. */
export type Prism<S, A, E = Miss> = Optic<PrismKind, S, A, E>;

/** Any number of foci, to read and write. */
export type Traversal<S, A> = Optic<TraversalKind, S, A>;

/** Exactly one focus, to read. */
export type Getter<S, A> = Optic<GetterKind, S, A, never>;

/** A focus to read, which may be absent for the reason `E`. */
export type PartialGetter<S, A, E = Miss> = Optic<PartialGetterKind, S, A, E>;

/** Any number of foci, to read. */
export type Fold<S, A> = Optic<FoldKind, S, A>;

/** A focus that can only be set. Nothing composes after it. */
export type Setter<S, A> = Optic<SetterKind, S, A>;
