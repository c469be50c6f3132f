import { isObject, isPlain } from '../data/shape.js';
import { HOLDS_DATA, HOLDS_OPTICS } from '../engine/flags.js';
import type { Steps } from '../engine/step.js';
import { inContext } from '../errors/in-context.js';
import { refuse } from '../errors/refuse.js';
import { MAX_JSON_DEPTH } from '../limits.js';

/** Refuses what JSON would drop or alter, and more than `depth` levels, as cyclic data has. */
export function assertJson(value: unknown, depth: number): void {
  if (depth && isObject(value) && isPlain(value)) {
    // Iterating an array gives `undefined` for a hole, which is refused.
    for (const part of Array.isArray(value)
      ? value
      : Reflect.ownKeys(value).flatMap((key) => [key, value[key]]))
      assertJson(part, depth - 1);
  } else if (
    value !== null &&
    typeof value !== 'string' &&
    typeof value !== 'boolean' &&
    (!Number.isFinite(value) || Object.is(value, -0))
  ) {
    refuse('JSON', value);
  }
}

export const saveSteps = (steps: Steps): unknown => ({
  type: 'optic',
  version: 1,
  steps: steps.map((step, index) => {
    try {
      assertJson(step.explain ?? null, 0);
      if (!(step.flags & HOLDS_OPTICS)) {
        assertJson(step.args, step.flags & HOLDS_DATA ? MAX_JSON_DEPTH + 1 : 1);
      }
      return JSON.parse(JSON.stringify([step.name, ...step.args])) as unknown;
    } catch (error) {
      throw inContext(error, steps, index, 'toJSON');
    }
  }),
});
