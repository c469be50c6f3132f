import type { RowKey } from '../identity/row-key.js';

/** The options of {@link merge} and {@link revert}. */
export interface MergeOptions {
  /** The property that names a row, or one for each path to a list. It defaults to `'id'`. */
  readonly rowKey?: RowKey | undefined;
}

/** A place that the two sides have changed in different ways. A side that lacks it has `undefined`. */
export interface Conflict {
  /** The keys of the place in the merged value. */
  readonly path: readonly unknown[];
  readonly base: unknown;
  readonly mine: unknown;
  readonly theirs: unknown;
}

/** What {@link merge} gives. */
export interface Merged<Value> {
  readonly value: Value;
  readonly conflicts: readonly Conflict[];
}

export type Side = 'base' | 'mine' | 'theirs';

export type Sides<Value = unknown> = { readonly [Name in Side]: Value };
