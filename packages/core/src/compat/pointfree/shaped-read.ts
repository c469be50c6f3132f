import { updateElements, visitElements } from '../../data/elements.js';
import { MANY } from '../../engine/flags.js';
import { readAll } from '../../engine/read.js';
import { NONE, REMOVE, type Visitor } from '../../engine/step.js';
import { inContext } from '../../errors/in-context.js';
import type { Leg } from './routes.js';

/** The same kind of collection, with `change` applied to each element. */
export function rebuild(collection: unknown, change: Visitor): unknown {
  const result = updateElements(collection, visitElements, change);
  return result === NONE ? collection : result;
}

/** Reads from leg `index` on, and keeps the shape of each collection that it passes through. */
export function readShaped(legs: readonly Leg[], index: number, source: unknown): unknown {
  const leg = legs[index];
  if (!leg) return source;
  const end = index + (leg.flatFor ?? 1);
  const rest = (focus: unknown): unknown => readShaped(legs, end, focus);
  try {
    if (leg.flags & MANY && !leg.flatFor) {
      const test = leg.args[0] as Visitor | undefined;
      return rebuild(source, (value, key) => (!test || test(value, key) ? rest(value) : REMOVE));
    }
    const found = readAll(legs.slice(index, end), '', source).map(rest);
    return leg.flatFor ? found : found[0];
  } catch (error) {
    throw inContext(error, legs, index, 'get');
  }
}
