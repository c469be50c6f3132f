import { sameData } from '@optics/core/keys';
import { isPlainObject, type Keyed } from './objects.js';

/**
 * As `sameData`, for a value that is shown: the keys of plain objects count, and so does their order.
 * Objects more than `depth` levels down must be the very same.
 */
export function sameInOrder(a: unknown, b: unknown, depth = Infinity): boolean {
  if (Object.is(a, b)) return true;
  if (depth === 0) return false;
  const areLists = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
  if (!areLists && !(isPlainObject(a) && isPlainObject(b))) return sameData(a, b);
  const [left, right] = [a, b] as [Keyed, Keyed];
  const [keys, otherKeys] = [Object.keys(left), Object.keys(right)];
  return (
    keys.length === otherKeys.length &&
    keys.every(
      (key, index) => key === otherKeys[index] && sameInOrder(left[key], right[key], depth - 1),
    )
  );
}
