export type Keyed = Record<PropertyKey, unknown>;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' && value !== null;

export const isRecord = (value: unknown): value is Keyed =>
  isObject(value) && !Array.isArray(value);

/** Each realm, such as an iframe or Jest's sandbox, has an `Object.prototype` of its own. */
const isObjectPrototype = (prototype: unknown): boolean =>
  prototype === Object.prototype ||
  (hasOwn(prototype, 'isPrototypeOf') && Object.getPrototypeOf(prototype) === null);

export const isPlainObject = (value: unknown): value is Keyed =>
  isObject(value) && isObjectPrototype(Object.getPrototypeOf(value));

/** An array, a record or an instance of a class, unlike a Date, File or Map. */
export const isContainer = (value: unknown): value is Keyed =>
  Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';

export const hasOwn = (container: unknown, key: PropertyKey): boolean =>
  isObject(container) && Object.hasOwn(container, key);

/** The value under a key, unless it is only inherited. */
export const own = (container: unknown, key: PropertyKey): unknown =>
  hasOwn(container, key) ? (container as Keyed)[key] : undefined;
