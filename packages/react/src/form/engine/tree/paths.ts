// Core's paths, as forms use them.
import { getByKeys, parseKeys, printKeys } from '@optics/core/keys';
import { fail, hasOwn, isObject, isPlainObject, type Keyed } from '@optics/internal';

export type Keys = readonly unknown[];

/** As many keys as core takes in a path. */
export const MAX_PATH_LENGTH = 1_000;

/** A wide form mounts many such paths, and they need no parser. */
export const isPlainName = (path: string): boolean => /^[a-z]\w*$/i.test(path);

export const keysOf = (path: string): Keys =>
  (isPlainName(path) ? [path] : parseKeys(path)) ??
  fail('A form', 'a path with no [*] and no negative index', path);

/** Symbols have no spelling, and are left out. */
export const printName = (keys: Keys): string =>
  printKeys(keys.filter((key) => typeof key !== 'symbol'));

export const isIndex = (key: unknown): key is number =>
  typeof key === 'number' && Number.isInteger(key) && key >= 0;

export const isPlainContainer = (value: unknown): value is Keyed =>
  isPlainObject(value) || Array.isArray(value);

/** Whether a value is a list where `model` is one, and otherwise a plain object. */
export const isContainerLike = (value: unknown, model: unknown): boolean =>
  isPlainContainer(value) && Array.isArray(value) === Array.isArray(model);

const NO_ROWS: readonly unknown[] = [];

/** Anything but a list has no rows. */
export const asList = (value: unknown): readonly unknown[] =>
  Array.isArray(value) ? value : NO_ROWS;

/** A list of objects. It may have gaps, as a write past its end leaves. */
export type Table = (Keyed | null | undefined)[];

export const isTable = (value: unknown): value is Table =>
  Array.isArray(value) && value.every((row) => row == null || isPlainObject(row));

/** Anything but a table has none. */
export const rowsIn = (value: unknown): Table => (isTable(value) ? value : []);

/** Whether a copy of `container` takes a new value under `key` by mere assignment. */
export const holdsPlainly = (container: unknown, key: unknown): container is Keyed =>
  isPlainContainer(container) &&
  !isObject(key) &&
  hasOwn(container, key as PropertyKey) &&
  !(key === 'length' && Array.isArray(container));

export function readKey(container: unknown, key: unknown): unknown {
  if (holdsPlainly(container, key)) return container[key as PropertyKey];
  return isObject(container) ? getByKeys([key], container) : undefined;
}
