import { NONE } from '../engine/step.js';
import { refuse } from '../errors/refuse.js';
import { ARRAY, MAP, OBJECT, isObject, shapeOf, type AnyMap, type Keyed } from './shape.js';

/** An object would be turned into text, and `['__proto__']` would get past a check by name. */
export const asKey = (key: unknown, operation?: string): PropertyKey =>
  key == null || isObject(key) ? refuse('a key', key, operation) : (key as PropertyKey);

/**
 * Makes a reader of one property, which gives `NONE` where there is none. It sees the getters of a
 * class, but nothing that every object inherits, such as `constructor`.
 */
export function propertyReader(key: unknown): (source: unknown) => unknown {
  const ownOnly = asKey(key, 'prop') in Object.prototype;
  return (source) => {
    if (!isObject(source)) refuse('an object', source);
    const value = source[key as PropertyKey];
    return (ownOnly || value === undefined) && !Object.hasOwn(source, key as PropertyKey)
      ? NONE
      : value;
  };
}

/** An array element, own record entry or Map entry; or `NONE`. */
export function lookup(source: unknown, key: unknown): unknown {
  const shape = shapeOf(source);
  if (shape === MAP) {
    return (source as AnyMap).has(key) ? (source as AnyMap).get(key) : NONE;
  }
  if (shape !== OBJECT && shape !== ARRAY) refuse('an array, record or Map', source);
  return Object.hasOwn(source as Keyed, asKey(key)) && (shape === OBJECT || key !== 'length')
    ? (source as Keyed)[key as PropertyKey]
    : NONE;
}

/** Negative indexes count from the end of an array. */
export const fromEnd = (source: unknown, key: unknown): unknown =>
  typeof key === 'number' && key < 0 && Array.isArray(source) ? key + source.length : key;
