import { refuse } from '../errors/refuse.js';
import { isBuiltIn } from '../model/built-ins.js';
import { ARRAY_TAG, OBJECT_TAG, type Keyed } from '../model/values.js';

const isJsonScalar = (value: unknown): boolean =>
  value === null ||
  typeof value === 'string' ||
  typeof value === 'boolean' ||
  (Number.isFinite(value) && !Object.is(value, -0));

/** Refuses what JSON would drop or alter, and more than `depth` levels, as cyclic data has. */
export function assertJson(value: unknown, depth: number): void {
  if (depth > 0 && isBuiltIn(value, ARRAY_TAG)) {
    // Iterating gives `undefined` for a hole, which is refused.
    for (const element of value as unknown[]) assertJson(element, depth - 1);
  } else if (depth > 0 && isBuiltIn(value, OBJECT_TAG)) {
    const record = value as Keyed;
    for (const key of Reflect.ownKeys(record)) {
      assertJson(key, 0);
      assertJson(record[key], depth - 1);
    }
  } else if (!isJsonScalar(value)) {
    refuse('JSON', value);
  }
}
