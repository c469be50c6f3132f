import { isDataObject, type Keyed } from '../model/values.js';

/** Nothing but the source of a class tells that it has `#private` fields. */
const PRIVATE_NAME = /\.#/;

function gettersAgree(prototype: object, a: Keyed, b: Keyed): boolean {
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).every(([name, member]) => {
    // A getter may build a new object each time, without end, so only primitives count.
    return !('get' in member) || isDataObject(a[name]) || Object.is(a[name], b[name]);
  });
}

/**
 * Whether two objects of one class can be told apart only by their fields. In doubt it says no: a
 * change that is taken for none is worse than the reverse. It goes up the prototypes above `level`.
 */
export function hasSameHiddenState(a: Keyed, b: Keyed, level: object = a): boolean {
  const prototype = Object.getPrototypeOf(level) as object | null;
  // The last prototype is that of all objects.
  if (!prototype || !Object.getPrototypeOf(prototype)) return true;
  if (Object.keys(a).length === 0 || PRIVATE_NAME.test(String(prototype.constructor))) return false;
  return gettersAgree(prototype, a, b) && hasSameHiddenState(a, b, prototype);
}
