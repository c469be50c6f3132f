// Each kind lists the kinds that it admits, which makes a stronger kind a subtype of a weaker one.

/** The kind of an {@link Iso}. */
export interface IsoKind {
  readonly admits: 'Iso';
}
/** The kind of a {@link FallibleIso}. */
export interface FallibleIsoKind {
  readonly admits: 'Iso' | 'FallibleIso';
}
/** The kind of a {@link Lens}. */
export interface LensKind {
  readonly admits: 'Iso' | 'Lens';
}
/** The kind of a {@link Prism}. */
export interface PrismKind {
  readonly admits: 'Iso' | 'FallibleIso' | 'Lens' | 'Prism';
}
/** The kind of a {@link Traversal}. */
export interface TraversalKind {
  readonly admits: PrismKind['admits'] | 'Traversal';
}
/** The kind of a {@link Getter}. */
export interface GetterKind {
  readonly admits: LensKind['admits'] | 'Getter';
}
/** The kind of a {@link PartialGetter}. */
export interface PartialGetterKind {
  readonly admits: PrismKind['admits'] | 'Getter' | 'PartialGetter';
}
/** The kind of a {@link Fold}. */
export interface FoldKind {
  readonly admits: PartialGetterKind['admits'] | 'Traversal' | 'Fold';
}
/** The kind of a {@link Setter}. */
export interface SetterKind {
  readonly admits: TraversalKind['admits'] | 'Setter';
}
/** Any of the nine kinds. */
export interface Kind {
  readonly admits: FoldKind['admits'] | 'Setter';
}
