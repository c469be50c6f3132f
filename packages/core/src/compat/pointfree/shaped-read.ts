import { mapElements, type ElementChange, type ElementTest } from '../../data/elements.js';
import { inContext } from '../../engine/in-context.js';
import { readAll } from '../../engine/read.js';
import { NONE, REMOVE } from '../../model/markers.js';
import type { Leg } from './legs.js';

/** The same kind of collection, with `change` applied to each element. */
export function rebuild(collection: unknown, change: ElementChange): unknown {
  const result = mapElements(collection, change);
  return result === NONE ? collection : result;
}

/** Reads from leg `index` on, and keeps the shape of each collection that it passes through. */
export function readShaped(legs: readonly Leg[], index: number, source: unknown): unknown {
  const leg = legs[index];
  if (!leg) return source;
  const end = index + (leg.flatFor ?? 1);
  const readRest = (focus: unknown): unknown => readShaped(legs, end, focus);
  try {
    if (leg.visit && !leg.flatFor) {
      // This is `all`, or `matching` with its test.
      const test = leg.args[0] as ElementTest | undefined;
      return rebuild(source, (element, key) =>
        !test || test(element, key) ? readRest(element) : REMOVE,
      );
    }
    const found = readAll(legs.slice(index, end), source).map(readRest);
    return leg.flatFor ? found : found[0];
  } catch (error) {
    throw inContext(error, { steps: legs, index, operation: 'get' });
  }
}
