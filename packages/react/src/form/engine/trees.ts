// Notes as they go out: in the shape of the values.
import { isObject, type Keyed } from '@optics/internal';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { FieldError } from '../types/errors.js';
import type { Place } from './place.js';

/** Gives a place's part of a tree, from the parts of those of its children that have one. */
type Draw = (place: Place, below: Keyed | undefined) => unknown;

/** Trees inherit no name, so that `errors.toString` is no error. */
export const EMPTY_TREE = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ Object.create(null) as Keyed,
);

/** Makes a function that draws the tree below a place. Unchanged parts keep their identity. */
export function treeOf(draw: Draw): (place: Place, values: unknown) => unknown {
  const drawn = new WeakMap<Place, { stamp?: number; tree?: unknown; keep: <T>(tree: T) => T }>();
  const treeAt = (place: Place, values: unknown): unknown => {
    const known = drawn.get(place) ?? { keep: keepWhileAlike() };
    if (known.stamp === place.stamp || place.stamp === 0) return known.tree;
    let below: Keyed | undefined;
    place.children.forEach((child, key) => {
      const part = treeAt(child, values);
      if (part === undefined) return;
      below ??= (Array.isArray(place.valueIn(values)) ? [] : Object.create(null)) as Keyed;
      below[key as PropertyKey] = part;
    });
    const tree = known.keep(draw(place, below));
    drawn.set(place, { ...known, stamp: place.stamp, tree });
    return tree;
  };
  return treeAt;
}

export const messageOf = (error: unknown): string | undefined =>
  error ? String(isObject(error) && 'message' in error ? error.message : error) : undefined;

/** A place's own error as `{ type, message }`. The type of a bare message is its origin. */
export function errorOf({ error, notes }: Place): FieldError | undefined {
  if (!error || (isObject(error) && 'type' in error)) return error as FieldError | undefined;
  return { type: notes.parse ? 'parse' : 'validate', message: messageOf(error) as string };
}

/** A container's own error sits beside those of its parts. A field of the same name goes first. */
export const errorTree = /* @__PURE__ */ treeOf((place, below) => {
  const error = errorOf(place);
  return below && error ? Object.assign(below, { ...error, ...below }) : (below ?? error);
});
