export type Keyed = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null;

/** An array, a record or an instance of a class, unlike a Date, File or Map. */
export const isContainer = (value: unknown): value is Keyed =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';

export const own = (container: unknown, key: PropertyKey): unknown =>
  isObject(container) && Object.hasOwn(container, key) ? container[key] : undefined;

/** A missing key counts as `undefined`. */
const sameParts = (a: unknown, b: unknown, same: (a: unknown, b: unknown) => boolean): boolean =>
  isContainer(a) &&
  isContainer(b) &&
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) &&
  (!Array.isArray(a) || a.length === b.length) &&
  Object.keys(a).every((key) => same(a[key], own(b, key))) &&
  Object.keys(b).every((key) => Object.hasOwn(a, key) || b[key] === undefined);

/** Makes a function that hands back its previous argument while the new one has the same parts. */
export function keepWhileAlike(): <T>(next: T) => T {
  let last: unknown;
  return <T>(next: T) =>
    (Object.is(last, next) || sameParts(last, next, Object.is) ? last : (last = next)) as T;
}

const contentOf = (value: unknown): unknown =>
  value instanceof Date
    ? value.getTime()
    : value instanceof Map || value instanceof Set
      ? [...(value as Set<unknown>)]
      : value;

/** Deep equality, at any depth and on cyclic data. */
export function sameData(left: unknown, right: unknown): boolean {
  const seen = new Map<unknown, unknown>();
  const waiting = [[left, right]];
  const later = (a: unknown, b: unknown): boolean => a === b || waiting.push([a, b]) > 0;
  for (const [a, b] of waiting) {
    if (a === b || (seen.has(a) && seen.get(a) === b)) continue;
    seen.set(a, b);
    if (!Object.is(contentOf(a), contentOf(b)) && !sameParts(contentOf(a), contentOf(b), later))
      return false;
  }
  return true;
}
