/** A path as a linked list, so that going one key deeper copies nothing. */
type Trail = { readonly key: unknown; readonly trail: Trail } | undefined;

/** A value, and the way to it. */
export interface Cursor {
  readonly value: unknown;
  readonly trail?: Trail;
  /** The value was computed, so keys inside it are not places in the source. */
  readonly computed?: boolean;
  /** After `reshape` or `partsOf`: where each of the value's fields is really stored. */
  readonly parts?: ReadonlyMap<PropertyKey, Cursor>;
}

/**
 * A `Change` that is also told where its focus is. The cursor's own value is the one that was there
 * before the write began.
 */
export type TrackedChange = (focus: unknown, cursor: Cursor, key?: unknown) => unknown;

/** When a write changes a node of `descendants`: after those below it, or before. */
export type Order = 'bottom up' | 'top down';

/** What the steps of one tracked write share, down to the optics inside them. */
export interface Run {
  readonly order: Order;
  /** The containers that `keys` has made, in which the old keys no longer lead to their values. */
  readonly renamed: Set<unknown>;
}
