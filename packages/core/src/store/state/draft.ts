// A state, and which of its containers may be written in place. A container is *owned* from when a
// write copies it until it is *released*, which must happen before anyone outside gets to see it.
import { RowIndex } from './row-index.js';

/**
 * Stands for one owned container. It is found only through its parent's, so releasing a container
 * releases all below it at once.
 */
export interface Ownership {
  /** How many owned containers lead here. */
  readonly depth: number;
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
  ownership: { depth: 0, children: undefined },
  rows,
});

/** The values on the way from the root to one place. */
type Trail = readonly { readonly value: unknown }[];

/** That of the innermost owned container around the last value of a trail. */
export function innermostOwnership(draft: Draft, trail: Trail): Ownership {
  let { ownership } = draft;
  for (let index = 0; index < trail.length - 1; index++) {
    const inner = ownership.children?.get(trail[index]?.value);
    if (!inner) break;
    ownership = inner;
  }
  return ownership;
}

/** Records that `copy` is owned, and stands directly inside the container of `outer`. */
export function own(outer: Ownership, copy: unknown): Ownership {
  const inner: Ownership = { depth: outer.depth + 1, children: undefined };
  (outer.children ??= new Map()).set(copy, inner);
  return inner;
}

/** Sees that the last value of a trail, and all inside it, is never written in place again. */
export function release(draft: Draft, trail: Trail): void {
  const value = trail[trail.length - 1]?.value;
  if (typeof value === 'object') innermostOwnership(draft, trail).children?.delete(value);
}

/** The whole state, which from now on never changes. */
export function snapshotOf(draft: Draft): unknown {
  draft.ownership.children = undefined;
  return draft.root;
}
