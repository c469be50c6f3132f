// JavaScript's values as JSON sees them.
import { OBJECT_TAG, tagOf, type Keyed } from '../model/values.js';

// Neither test names a prototype, so that both hold for data from another realm, such as an iframe.

/** An array of no subclass. */
export const isJsonArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && Array.isArray(Object.getPrototypeOf(value));

/** An object of no class. */
export function isJsonObject(value: unknown): value is Keyed {
  if (typeof value !== 'object' || tagOf(value) !== OBJECT_TAG) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export const isJsonContainer = (value: unknown): value is object =>
  isJsonArray(value) || isJsonObject(value);

/** A key that holds `undefined` is not there, as after `JSON.stringify`. */
export const memberOf = (object: Keyed, key: string): unknown =>
  Object.hasOwn(object, key) ? object[key] : undefined;
