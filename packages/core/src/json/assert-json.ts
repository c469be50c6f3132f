import { refuse } from '../errors/refuse.js';
import { isPlainArray, isPlainObject } from '../model/values.js';

const isJsonScalar = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  (Number.isFinite(value) && !Object.is(value, -0));

/** Refuses what JSON would drop or alter, and more than `depth` levels, as cyclic data has. */
export function assertJson(value: unknown, depth: number): void {
  if (depth > 0 && isPlainArray(value)) {
    // Iterating gives `undefined` for a hole, which is refused.
    for (const element of value) assertJson(element, depth - 1);
  } else if (depth > 0 && isPlainObject(value)) {
    for (const key of Reflect.ownKeys(value)) {
      assertJson(key, 0);
      assertJson(value[key], depth - 1);
    }
  } else if (!isJsonScalar(value)) {
    refuse('JSON', value);
  }
}
