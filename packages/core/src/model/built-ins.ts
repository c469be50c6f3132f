// Each realm, such as an iframe or Jest's sandbox, has its own `Object`, `Date` and `Map`.
// These tests hold for the data of any realm, as `instanceof` does not.
import { isDataObject, MAP_TAG, SET_TAG, tagOf } from './values.js';

/** A built-in class is named as the tag of its instances is. A subclass has a name of its own. */
function isOfBuiltInClass(value: unknown): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  if (!isDataObject(prototype) || !Object.hasOwn(prototype, 'constructor')) return false;
  const maker: unknown = prototype.constructor;
  return typeof maker === 'function' && tagOf(value) === `[object ${maker.name}]`;
}

/** Whether a value has this tag, and no class of a program has a say in it. */
export const isBuiltIn = (value: unknown, tag: string): boolean =>
  tagOf(value) === tag && isOfBuiltInClass(value);

/** It asks for a tag only of what is foreign, since comparisons run this on every object. */
const isForeign = (value: unknown, tag: string): boolean =>
  isDataObject(value) && !(value instanceof Object) && tagOf(value) === tag;

export const isDate = (value: unknown): value is Date =>
  value instanceof Date || isForeign(value, '[object Date]');

export const isAnyMap = (value: unknown): value is Map<unknown, unknown> =>
  value instanceof Map || isForeign(value, MAP_TAG);

export const isAnySet = (value: unknown): value is Set<unknown> =>
  value instanceof Set || isForeign(value, SET_TAG);

export const haveSameClass = (a: object, b: object): boolean =>
  Object.getPrototypeOf(a) === Object.getPrototypeOf(b) ||
  (isOfBuiltInClass(a) && isBuiltIn(b, tagOf(a)));
