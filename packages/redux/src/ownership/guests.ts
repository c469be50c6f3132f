// A guest is a top-level key that is in a reducer's state without being one of its slices.
import { hasOwn, isRecord, type Keyed } from '@optics/internal';
import type { Fields } from '../actions/read-action.js';

export type Keys = readonly PropertyKey[];

/** This runs for every action, and `Reflect.ownKeys` takes several times as long. */
export function keysOf(state: unknown): Keys {
  if (!isRecord(state)) return [];
  const names = Object.keys(state);
  const symbols = Object.getOwnPropertySymbols(state);
  return symbols.length === 0 ? names : [...names, ...symbols];
}

export function changedKeys(before: unknown, after: unknown): Keys {
  if (before === after || !isRecord(before) || !isRecord(after)) return [];
  return Object.keys(after).filter((key) => after[key] !== before[key]);
}

/** Most stores have no more guests than this, and need not make a Set for every action. */
const FEW_KEYS = 8;

export function membershipTest(keys: Keys): (key: PropertyKey) => boolean {
  if (keys.length <= FEW_KEYS) return (key) => keys.includes(key);
  const members = new Set(keys);
  return (key) => members.has(key);
}

function copyKey(from: Fields, to: Keyed, key: PropertyKey): void {
  if (key !== '__proto__') to[key] = from[key];
  else Object.defineProperty(to, key, { value: from[key], enumerable: true });
}

export function without(state: Fields, keys: Keys): Fields {
  const isLeftOut = membershipTest(keys);
  const copy: Keyed = {};
  for (const key of keysOf(state)) if (!isLeftOut(key)) copyKey(state, copy, key);
  return copy;
}

/** A copy in which the guests can be read by name, but are not seen by a loop or a spread. */
export function withUnlisted(state: Fields, guests: Keys): Fields {
  const shown = without(state, guests);
  for (const key of guests) Object.defineProperty(shown, key, { value: state[key] });
  return shown;
}

/** A reducer's result, with those of the keys that it dropped put back from `state`. */
export function restore(result: unknown, state: unknown, keys: Keys): unknown {
  if (!isRecord(result)) return result;
  const dropped = keys.filter((key) => hasOwn(state, key) && !hasOwn(result, key));
  if (dropped.length === 0) return result;
  const restored = { ...result };
  for (const key of dropped) copyKey(state as Fields, restored, key);
  return restored;
}
