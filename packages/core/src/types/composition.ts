import type { Invalid } from './invalid.js';
import type {
  FallibleIsoKind as FIso,
  FoldKind as Fold,
  GetterKind as Get,
  IsoKind as Iso,
  LensKind as Lens,
  PartialGetterKind as PGet,
  PrismKind as Prism,
  SetterKind as Set,
  TraversalKind as Trav,
} from './kinds.js';

/** The rules of composition. A row is the first optic, and a column is the one that follows it. */
// prettier-ignore
type Table = [
  // Iso  FIso   Lens   Prism  Trav   Get    PGet   Fold   Set
  [Iso,   FIso,  Lens,  Prism, Trav,  Get,   PGet,  Fold,  Set],
  [FIso,  FIso,  Prism, Prism, Trav,  PGet,  PGet,  Fold,  Set],
  [Lens,  Prism, Lens,  Prism, Trav,  Get,   PGet,  Fold,  Set],
  [Prism, Prism, Prism, Prism, Trav,  PGet,  PGet,  Fold,  Set],
  [Trav,  Trav,  Trav,  Trav,  Trav,  Fold,  Fold,  Fold,  Set],
  [Get,   PGet,  Get,   PGet,  Fold,  Get,   PGet,  Fold,  never],
  [PGet,  PGet,  PGet,  PGet,  Fold,  PGet,  PGet,  Fold,  never],
  [Fold,  Fold,  Fold,  Fold,  Fold,  Fold,  Fold,  Fold,  never],
  [never, never, never, never, never, never, never, never, never],
];

// prettier-ignore
type Position<K> =
  K extends Iso ? 0 : K extends FIso ? 1 : K extends Lens ? 2 : K extends Prism ? 3 :
  K extends Trav ? 4 : K extends Get ? 5 : K extends PGet ? 6 : K extends Fold ? 7 : 8;

/** The kind of `First` followed by `Second`. Conditional, so that the compiler caches it. */
export type Compose<First, Second> = First extends unknown
  ? Table[Position<First>][Position<Second>]
  : never;

/** The `this` of a step: a Setter has none. */
export type Extendable<K> = K extends Fold ? unknown : Invalid<'nothing composes after a Setter'>;

/** The `this` of `compose`. */
export type Composable<First, Second> = First extends Trav
  ? unknown
  : Second extends Fold
    ? Extendable<First>
    : First extends Fold
      ? Invalid<'a Setter cannot follow an optic that only reads'>
      : Extendable<First>;
