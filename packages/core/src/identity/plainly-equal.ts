import type { Keyed } from '../model/values.js';

const MAX_DEPTH = 4;
const MAX_LENGTH = 32;

/**
 * A quick test for small JSON values, such as rows, with their keys in the same order. Where it says
 * no, they may still be equal. It looks only a little way in, so a walk can ask at every level.
 */
export function isPlainlyEqual(a: unknown, b: unknown, depth = MAX_DEPTH): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || depth === 0) return false;
  const prototype: unknown = Object.getPrototypeOf(a);
  if (prototype !== Object.getPrototypeOf(b)) return false;

  if (prototype === Array.prototype) {
    const [left, right] = [a as unknown[], b as unknown[]];
    if (left.length !== right.length || left.length > MAX_LENGTH) return false;
    for (let index = 0; index < left.length; index++) {
      if (!isPlainlyEqual(left[index], right[index], depth - 1)) return false;
    }
    return true;
  }

  if (prototype !== Object.prototype) return false;
  const keys = Object.keys(b);
  let count = 0;
  // In a `for…in`, V8 reads each property by its offset, with no lookup.
  for (const key in a) {
    if (key !== keys[count++]) return false;
    if (!isPlainlyEqual((a as Keyed)[key], (b as Keyed)[key], depth - 1)) return false;
  }
  return count === keys.length;
}
