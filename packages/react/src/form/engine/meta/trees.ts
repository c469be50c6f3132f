// Notes as they go out: in the shape of the values.
import { cached, type Keyed } from '@optics/internal';
import { keepWhileAlike } from '../../../keep-while-alike.js';
import { WHOLE_FORM } from '../notes.js';
import type { Place } from '../values/place.js';
import { withError } from './notebook.js';

interface Drawing {
  /** A tree is drawn again only when this has grown. At 0 there is nothing to draw. */
  readonly stampOf: (place: Place) => number;
  readonly childrenOf: (place: Place) => Place[];
  /** Gives a place's part of the tree, from the parts of those of its children that have one. */
  readonly draw: (place: Place, below: Keyed | undefined) => unknown;
}

interface Drawn {
  stamp: number;
  tree?: unknown;
  readonly keep: (tree: unknown) => unknown;
}

export type TreeAt = (place: Place) => unknown;

/** Trees inherit no name, so that `errors.toString` is no error. */
export const EMPTY_TREE = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.create(null) as Keyed,
);

/** Makes a function that draws the tree below a place. Unchanged parts keep their identity. */
export function treeOf(drawing: Drawing): TreeAt {
  const drawn = new WeakMap<Place, Drawn>();

  const treeAt: TreeAt = (place) => {
    const stamp = drawing.stampOf(place);
    if (stamp === 0) return undefined;
    const known = cached(drawn, place, (): Drawn => ({ stamp: 0, keep: keepWhileAlike() }));
    if (known.stamp === stamp) return known.tree;

    let below: Keyed | undefined;
    for (const child of drawing.childrenOf(place)) {
      const part = treeAt(child);
      if (part === undefined) continue;
      below ??= (Array.isArray(place.outline) ? [] : Object.create(null)) as Keyed;
      below[child.ownKey as PropertyKey] = part;
    }
    known.stamp = stamp;
    known.tree = known.keep(drawing.draw(place, below));
    return known.tree;
  };
  return treeAt;
}

/**
 * A container's own error sits beside those of its parts, and that of the whole form under `root`
 * too. A field of the same name goes first.
 */
export const errorTree = /* @__PURE__ */ treeOf({
  stampOf: (place) => place.errorStamp,
  childrenOf: (place) => withError.leadsFrom(place),
  draw(place, below) {
    const [error] = place.ownErrors;
    const mine = error && (place.parent ? error : { ...error, [WHOLE_FORM]: error });
    return below && mine ? Object.assign(below, { ...mine, ...below }) : (below ?? mine);
  },
});
