// `key(row)` is given only a row's value, and each edit replaces that with another object.
import { cached, isObject } from '@optics/internal';

const ancestors = new WeakMap<object, object>();

/** An object that stands for `value`, and from now on for each value that takes its place. */
export const ancestorOf = (value: object): object => cached(ancestors, value, () => ({}));

export const hasAncestor = (value: object): boolean => ancestors.has(value);

/** Lets a value that takes the place of another count as the same row. */
export function handDownAncestor(before: unknown, after: unknown): void {
  const ancestor = isObject(before) && ancestors.get(before);
  if (ancestor && isObject(after) && !ancestors.has(after)) ancestors.set(after, ancestor);
}
