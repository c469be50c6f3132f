// A state, and which of its containers may be written in place. A container is *owned* from when a
// write copies it until it is *released*, which must happen before anyone outside gets to see it.
import { RowIndex } from './row-index.js';
import type { Slot } from './slot.js';

/**
 * Stands for one owned container. It is found only through its parent's, so releasing a container
 * releases all below it at once.
 */
export interface Ownership {
  /** The owned containers that are directly inside. */
  children: Map<unknown, Ownership> | undefined;
}

export interface Draft {
  root: unknown;
  /** Stands for the draft itself, as the container of `root`. */
  readonly ownership: Ownership;
  readonly rows: RowIndex;
}

/** A draft that owns nothing yet. */
export const draftOf = (root: unknown, rows: RowIndex = new RowIndex()): Draft => ({
  root,
  ownership: { children: undefined },
  rows,
});

/** The ownership of a slot's container, or `undefined` if that is not owned. */
export const ownershipOf = (draft: Draft, { outer, container }: Slot): Ownership | undefined =>
  outer ? ownershipOf(draft, outer)?.children?.get(container) : draft.ownership;

/** Records that `copy` is owned, and stands directly inside the container of `outer`. */
export function own(outer: Ownership, copy: object): Ownership {
  const inner: Ownership = { children: undefined };
  (outer.children ??= new Map()).set(copy, inner);
  return inner;
}

/** Sees that the value in a slot, and all inside it, is never written in place again. */
export function release(draft: Draft, slot: Slot): void {
  if (typeof slot.value === 'object') ownershipOf(draft, slot)?.children?.delete(slot.value);
}

/** The whole state, which from now on never changes. */
export function snapshotOf(draft: Draft): unknown {
  draft.ownership.children = undefined;
  return draft.root;
}
