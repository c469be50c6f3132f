import { copierOf } from '../../data/container-of.js';
import { entriesOf } from '../../data/elements.js';
import { inContext } from '../../engine/in-context.js';
import { visitFoci } from '../../engine/read.js';
import { REMOVE } from '../../model/markers.js';
import type { Entry } from '../../model/step.js';
import type { Leg } from './legs.js';

/** Gives an element's new value, or `REMOVE`. */
export type ElementChange = (element: unknown, key: unknown) => unknown;

/** The same kind of collection, with `change` applied to each element. */
export function rebuild(collection: unknown, change: ElementChange): unknown {
  const edits = entriesOf(collection).flatMap(([key, element]): Entry[] => {
    const value = change(element, key);
    return Object.is(value, element) ? [] : [[key, value]];
  });
  return edits.length > 0 ? copierOf(collection)(collection, edits) : collection;
}

/** Reads from leg `index` on, and keeps the shape of each collection that it passes through. */
export function readShaped(
  legs: readonly Leg[],
  index: number,
  source: unknown,
  key?: unknown,
): unknown {
  const leg = legs[index];
  if (!leg) return source;
  const end = index + (leg.flatFor ?? 1);
  try {
    if (leg.visit && !leg.flatFor) {
      const { test } = leg;
      return rebuild(source, (element, elementKey) =>
        !test || test(element, elementKey) ? readShaped(legs, end, element, elementKey) : REMOVE,
      );
    }
    const found: unknown[] = [];
    visitFoci(legs.slice(index, end), source, undefined, (focus) => {
      found.push(readShaped(legs, end, focus));
    });
    return leg.flatFor ? found : found[0];
  } catch (error) {
    throw inContext(error, [legs, index, 'get'], source, key);
  }
}
