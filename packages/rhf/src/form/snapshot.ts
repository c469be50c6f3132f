import { isPlainObject } from '@optics/internal';

/** A copy that stays as it is while React Hook Form changes its arrays and plain objects in place. */
export function snapshot(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(snapshot);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, snapshot(part)]));
}
