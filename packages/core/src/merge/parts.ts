// Objects, lists, Maps and Sets, all seen as values under keys.
import { pairEqual } from '../identity/pair-equal.js';
import { pairRows } from '../identity/pair-rows.js';
import { Pairing, type Origins } from '../identity/pairing.js';
import type { RowKeys } from '../identity/row-key.js';
import { isJsonArray, isJsonObject } from '../json/values.js';
import { isBuiltIn } from '../model/built-ins.js';
import { MAP_TAG, SET_TAG, type Keyed } from '../model/values.js';

export type Kind = 'object' | 'list' | 'map' | 'set';

export interface Parts {
  /** A list has none. The members of a Set are both its keys and its values. */
  readonly keys?: readonly unknown[] | undefined;
  readonly values: readonly unknown[];
}

/** Anything else, such as a Date or an instance of a class, is one value with no parts. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (isJsonArray(value)) return 'list';
  if (isJsonObject(value)) return 'object';
  if (isBuiltIn(value, MAP_TAG)) return 'map';
  return isBuiltIn(value, SET_TAG) ? 'set' : undefined;
}

/** A value of another kind has none. A key of an object that holds `undefined` is not there. */
export function partsOf(value: unknown, kind: Kind): Parts {
  if (kindOf(value) !== kind) return kind === 'list' ? { values: [] } : { keys: [], values: [] };
  if (kind === 'list') return { values: value as unknown[] };
  if (kind === 'object') {
    const object = value as Keyed;
    const keys = Object.keys(object).filter((key) => object[key] !== undefined);
    return { keys, values: keys.map((key) => object[key]) };
  }
  const collection = value as Map<unknown, unknown> | Set<unknown>;
  return { keys: [...collection.keys()], values: [...collection.values()] };
}

export const keyAt = ({ keys }: Parts, index: number): unknown => (keys ? keys[index] : index);

/** A new container of the same kind as `model`, with its symbol keys and those that hold `undefined`. */
export function containerLike(model: unknown, { keys = [], values }: Parts): unknown {
  const kind = kindOf(model);
  if (kind === 'list') return values;
  if (kind === 'set') return new Set(values);
  const entries = keys.map((key, index) => [key, values[index]] as const);
  if (kind === 'map') return new Map(entries);

  const source = { ...(model as Keyed) };
  const object = Object.fromEntries(entries) as Keyed;
  const others = Reflect.ownKeys(source)
    .filter((key) => typeof key === 'symbol' || source[key] === undefined)
    .filter((key) => !Object.hasOwn(object, key))
    .map((key) => [key, source[key]]);
  const whole = { ...object, ...(Object.fromEntries(others) as Keyed) };
  return Object.getPrototypeOf(model) ? whole : Object.setPrototypeOf(whole, null);
}

/** For each part of `after`, its index in `before`. Keys that are objects go by their contents. */
export function pairParts(before: Parts, after: Parts, rowKeys: RowKeys): Origins {
  if (!before.keys || !after.keys) {
    return pairRows(before.values, after.values, { key: rowKeys.property });
  }
  const pairing = new Pairing(before.keys.length, after.keys.length);
  pairEqual(pairing, before.keys, after.keys);
  return pairing.origins;
}
