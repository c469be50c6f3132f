// Notes as they go out: in the shape of the values.
import type { Keyed } from '@optics/internal';
import { cached } from '../../../cached.js';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import type { Place } from '../values/place.js';
import type { NotesReader } from './notebook.js';

interface Drawing {
  /** A tree is drawn again only when this has grown. At 0 there is nothing to draw. */
  readonly stampOf: (notes: NotesReader, place: Place) => number;
  readonly childrenOf: (notes: NotesReader, place: Place) => Place[];
  /** Gives a place's part of the tree, from the parts of those of its children that have one. */
  readonly draw: (notes: NotesReader, place: Place, below: Keyed | undefined) => unknown;
}

interface Drawn {
  stamp: number;
  tree?: unknown;
  readonly keep: (tree: unknown) => unknown;
}

export type TreeAt = (notes: NotesReader, place: Place) => unknown;

/** Trees inherit no name, so that `errors.toString` is no error. */
export const EMPTY_TREE = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.create(null) as Keyed,
);

/** Makes a function that draws the tree below a place. Unchanged parts keep their identity. */
export function treeOf({ stampOf, childrenOf, draw }: Drawing): TreeAt {
  const drawn = new WeakMap<Place, Drawn>();

  const treeAt: TreeAt = (notes, place) => {
    const stamp = stampOf(notes, place);
    if (stamp === 0) return undefined;
    const known = cached(drawn, place, (): Drawn => ({ stamp: 0, keep: keepWhileAlike() }));
    if (known.stamp === stamp) return known.tree;

    let below: Keyed | undefined;
    for (const child of childrenOf(notes, place)) {
      const part = treeAt(notes, child);
      if (part === undefined) continue;
      below ??= (Array.isArray(place.outline) ? [] : Object.create(null)) as Keyed;
      below[child.key as PropertyKey] = part;
    }
    known.stamp = stamp;
    known.tree = known.keep(draw(notes, place, below));
    return known.tree;
  };
  return treeAt;
}

/** A container's own error sits beside those of its parts. A field of the same name goes first. */
export const errorTree = /* @__PURE__ */ treeOf({
  stampOf: (notes, place) => notes.errorStampOf(place),
  childrenOf: (notes, place) => notes.withError.leadsFrom(place),
  draw(notes, place, below) {
    const [error] = notes.errorsAt(place);
    return below && error ? Object.assign(below, { ...error, ...below }) : (below ?? error);
  },
});
