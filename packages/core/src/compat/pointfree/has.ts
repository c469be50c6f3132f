import { propertyReader } from '../../data/lookup.js';
import { ARRAY, OBJECT, shapeOf } from '../../data/shape.js';
import { NONE } from '../../engine/step.js';

type Pattern<T> = unknown extends T
  ? unknown
  : | ((value: T) => unknown)
    | (T extends Date ? T : T extends object ? { readonly [Key in keyof T]?: Pattern<T[Key]> } : T);

function fieldOf(value: unknown, key: string): unknown {
  const field = value == null ? NONE : propertyReader(key)(Object(value));
  return field === NONE ? undefined : field;
}

function matches(wholePattern: unknown, wholeValue: unknown): boolean {
  // Pairs already taken up, so that cyclic patterns end.
  const seen = new Map<unknown, Set<unknown>>();
  const waiting = [[wholePattern, wholeValue]];
  for (const [pattern, value] of waiting) {
    if (typeof pattern === 'function') {
      if (!(pattern as (value: unknown) => unknown)(value)) return false;
    } else if ([OBJECT, ARRAY].includes(shapeOf(pattern))) {
      if (seen.get(pattern)?.has(value)) continue;
      seen.set(pattern, (seen.get(pattern) ?? new Set()).add(value));
      for (const [key, part] of Object.entries(pattern as object))
        waiting.push([part, fieldOf(value, key)]);
    } else if (pattern instanceof Date && value instanceof Date) {
      if (pattern.getTime() !== value.getTime()) return false;
    } else if (![pattern].includes(value)) return false;
  }
  return true;
}

/**
 * A test for values that have at least the keys and values of a pattern, at any depth. A function
 * in the pattern tests the value at its place.
 *
 * @example
 * has({ lid: { open: true }, litres: lessThan(2) })({ lid: { open: true }, litres: 1, id: 7 }); // => true
 */
export const has =
  <T = unknown>(pattern: Pattern<NoInfer<T>>) =>
  (value: T): boolean =>
    matches(pattern, value);
