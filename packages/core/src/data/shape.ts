/** An object or array, seen as a bag of keys. */
export type Keyed = Record<PropertyKey, unknown>;
export type AnyMap = Map<unknown, unknown>;

export const isObject = (value: unknown): value is Keyed =>
  typeof value === 'object' ? value !== null : typeof value === 'function';

/** A canonical array index: `7`, but not `07`, `-7` or `7.0`. */
export const INDEX = /^(0|[1-9]\d*)$/;

export const OBJECT = '[object Object]';
export const ARRAY = '[object Array]';
export const MAP = '[object Map]';
export const SET = '[object Set]';

/**
 * One of the four containers above (an instance of a class is an `OBJECT`), or the tag of something
 * whose state cannot be copied, such as a Date. Unlike `instanceof`, tags hold across realms.
 */
export const shapeOf = (value: unknown): string => Object.prototype.toString.call(value);

/** An object or array that no class has a say in. */
export const isPlain = (value: unknown): boolean =>
  Object.getPrototypeOf(value) === (Array.isArray(value) ? Array.prototype : Object.prototype);
