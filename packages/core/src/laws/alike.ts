import { isObject, shapeOf } from '../data/shape.js';

const contentOf = (value: object): unknown =>
  value instanceof Map || value instanceof Set
    ? [...(value as Iterable<unknown>)]
    : value instanceof Date
      ? value.getTime()
      : undefined;

/** Structural equality. The order of keys does not count, but classes and the order of entries do. */
export function alike(left: unknown, right: unknown): boolean {
  const seen = new Map<unknown, unknown>();
  const waiting = [[left, right]];
  for (const [a, b] of waiting) {
    if (Object.is(a, b)) continue;
    if (!isObject(a) || !isObject(b) || typeof a === 'function' || shapeOf(a) !== shapeOf(b))
      return false;
    if (seen.get(a) === b) continue;
    seen.set(a, b);
    const keys = Reflect.ownKeys(a);
    if (keys.length !== Reflect.ownKeys(b).length || !keys.every((key) => Object.hasOwn(b, key)))
      return false;
    // A spread turns a null prototype into the usual one, and no law is about that.
    const [classA, classB] = [a, b].map(
      (value): unknown => Object.getPrototypeOf(value) ?? Object.prototype,
    );
    if (classA !== classB) return false;
    waiting.push([contentOf(a), contentOf(b)]);
    for (const key of keys) waiting.push([a[key], b[key]]);
  }
  return true;
}
