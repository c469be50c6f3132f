// `key(row)` is given only a row's value, and each edit replaces that with another object. So each
// value passes a token on to the value that replaces it.
import { cached, isObject } from '@optics/internal';

const tokens = new WeakMap<object, object>();

/** An object that stands for `row`, and from now on for each value that takes its place. */
export const tokenOf = (row: object): object => cached(tokens, row, () => ({}));

export const hasToken = (row: object): boolean => tokens.has(row);

export function passTokenOn(before: unknown, after: unknown): void {
  const token = isObject(before) && tokens.get(before);
  if (token && isObject(after) && !tokens.has(after)) tokens.set(after, token);
}
