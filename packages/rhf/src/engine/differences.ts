import { isPlainObject } from '@optics/internal';
import type { Path } from './shape.js';

/** Lists whose rows have moved. They are set whole, or `useFieldArray` would not hear of it. */
export const rearranged = new WeakSet<object>();

/** The smallest places that differ. */
export function differences(before: unknown, after: unknown, path: Path): [Path, unknown][] {
  if (Object.is(before, after)) return [];
  const alike = Array.isArray(before)
    ? Array.isArray(after) && before.length === after.length && !rearranged.has(after)
    : isPlainObject(before) && isPlainObject(after);
  if (!alike) return [[path, after]];
  const [old, next] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...old, ...next }).flatMap((key) =>
    differences(old[key], next[key], [...path, key]),
  );
}
