// The containers that a store can write in place. None has a class, so no code of the user's runs in them.
import { copyPlainArray } from '../../data/arrays.js';
import { copyRecordWith } from '../../data/records.js';
import { NONE } from '../../model/markers.js';
import { hasSymbolKeys, isMap, OBJECT_TAG, tagOf, type Keyed } from '../../model/values.js';
import type { Access } from '../paths/access.js';

export interface ContainerType<Container = unknown, Key = unknown> {
  /** The value under a key, or `NONE`. */
  get(container: Container, key: Key): unknown;
  set(container: Container, key: Key, value: unknown): void;
  delete(container: Container, key: Key): void;
  copy(container: Container): Container;
}

function ownValue(container: Keyed, key: PropertyKey): unknown {
  const value = container[key];
  return value !== undefined || Object.hasOwn(container, key) ? value : NONE;
}

const setKey = (record: Keyed, key: PropertyKey, value: unknown): void =>
  void (record[key] = value);

const deleteKey = (record: Keyed, key: PropertyKey): void =>
  void Reflect.deleteProperty(record, key);

export const RECORD: ContainerType<Keyed, PropertyKey> = {
  get: ownValue,
  set: setKey,
  delete: deleteKey,
  copy: (record) => ({ ...record }),
};

/** A record that has no prototype, or that is reached by `entry` and so may have thousands of keys. */
export const DICTIONARY: ContainerType<Keyed, PropertyKey> = {
  // A bundler could not drop a spread of `RECORD`.
  get: ownValue,
  set: setKey,
  delete: deleteKey,
  copy: (record) => copyRecordWith(record, []),
};

export const ARRAY: ContainerType<unknown[], number> = {
  get(array, index) {
    const element = array[index];
    return element !== undefined || index in array ? element : NONE;
  },
  set: (array, index, value) => void (array[index] = value),
  delete: (array, index) => void array.splice(index, 1),
  copy: copyPlainArray,
};

export const MAP: ContainerType<Map<unknown, unknown>> = {
  get: (map, key) => (map.has(key) ? map.get(key) : NONE),
  set: (map, key, value) => void map.set(key, value),
  delete: (map, key) => void map.delete(key),
  copy: (map) => new Map(map),
};

export function containerTypeOf(value: unknown, access: Access): ContainerType | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype === Object.prototype || prototype === null) {
    if (tagOf(value) !== OBJECT_TAG) return undefined;
    return prototype !== null && access === 'property' ? RECORD : DICTIONARY;
  }
  if (prototype === Array.prototype) return Array.isArray(value) ? ARRAY : undefined;
  if (prototype !== Map.prototype || !isMap(value)) return undefined;
  const hasFields = Object.keys(value).length > 0 || hasSymbolKeys(value);
  return hasFields ? undefined : MAP;
}
