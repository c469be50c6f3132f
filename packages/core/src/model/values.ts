// What core needs to know about JavaScript's values.

/** An object or array, seen as a bag of keys. */
export type Keyed = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** An object, but no function: those are equal only to themselves. */
export const isDataObject = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null;

/** A canonical array index: `7`, but not `07`, `-7` or `7.0`. */
export const INDEX = /^(0|[1-9]\d*)$/;

export const OBJECT_TAG = '[object Object]';
export const ARRAY_TAG = '[object Array]';
export const MAP_TAG = '[object Map]';
export const SET_TAG = '[object Set]';

/**
 * One of the four tags above (an instance of a class is an object), or that of something whose
 * state cannot be copied, such as a Date. Unlike `instanceof`, tags hold across realms.
 */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value);

export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === MAP_TAG;

/** An object of this realm that no class has a say in, so that a fast path may copy it. */
export const isPlainObject = (value: unknown): value is Keyed =>
  tagOf(value) === OBJECT_TAG && Object.getPrototypeOf(value) === Object.prototype;

/** The same for an array. */
export const isPlainArray = (value: unknown): value is unknown[] =>
  tagOf(value) === ARRAY_TAG && Object.getPrototypeOf(value) === Array.prototype;

/** A key that no object has by inheritance alone, unlike `constructor` or `__proto__`. */
export const isOrdinaryKey = (key: PropertyKey): boolean =>
  typeof key === 'number' || !(key in Object.prototype);

export const hasSymbolKeys = (object: object): boolean =>
  Object.getOwnPropertySymbols(object).length > 0;

/** As `Object.entries`, with the symbol keys too. */
export function ownEntries(object: object): [key: PropertyKey, value: unknown][] {
  const fields: Keyed = { ...object };
  return Reflect.ownKeys(fields).map((key) => [key, fields[key]]);
}

/** Whether two objects have the same own keys, in any order. */
export function haveSameKeys(a: object, b: object): boolean {
  const keys = Reflect.ownKeys(a);
  return keys.length === Reflect.ownKeys(b).length && keys.every((key) => Object.hasOwn(b, key));
}
