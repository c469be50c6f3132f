// All that forms ask of core's paths: to parse, print, read and write them.
import { fromPath, optic } from '@optics/core';
import { fail, isObject, isPlainObject, type Keyed } from '@optics/internal';

export type Keys = readonly unknown[];

/** Most paths of a wide form are one such name, which needs neither parsing nor printing. */
const PLAIN_NAME = /^[a-z_]\w*$/i;

export function keysOf(path: string): Keys {
  if (PLAIN_NAME.test(path)) return [path];
  return (
    optic().focus(path as '').path ??
    fail('A form', 'a path with no [*] and no negative index', path)
  );
}

/** Symbols have no spelling, and are left out. */
export function printKeys(keys: Keys): string {
  const [first] = keys;
  if (keys.length === 1 && typeof first === 'string' && PLAIN_NAME.test(first)) return first;
  return String(fromPath(keys.filter((key) => typeof key !== 'symbol')));
}

export const isPlainContainer = (value: unknown): value is Keyed =>
  isPlainObject(value) || Array.isArray(value);

/** Whether a copy of `container` takes a new value under `key` by mere assignment. */
export const holdsPlainly = (container: unknown, key: unknown): container is Keyed =>
  isPlainContainer(container) &&
  !isObject(key) &&
  Object.hasOwn(container, key as PropertyKey) &&
  !(key === 'length' && Array.isArray(container));

export function readKey(container: unknown, key: unknown): unknown {
  if (holdsPlainly(container, key)) return container[key as PropertyKey];
  return isObject(container) ? fromPath([key]).get(container) : undefined;
}

/** A copy with a value at the keys. It creates missing parents. */
export const writeKeys = (source: unknown, keys: Keys, value: unknown): unknown =>
  fromPath(keys).set(value, source);
