// Objects: plain ones, those with no prototype, and instances of classes.
import { REMOVE } from '../model/markers.js';
import type { Entry } from '../model/step.js';
import { hasSymbolKeys, type Keyed } from '../model/values.js';
import { withPrototypeOf } from './container.js';

/** Past about this many keys, V8 fills a hash table faster than it spreads an object. */
export const MAX_SPREAD_KEYS = 200;

/**
 * Copies a record of many keys. The caller must give the copy its prototype: it is made with none, so
 * that it is a hash table in which `__proto__` is a key like any other.
 */
export function copyWideRecord(source: Keyed, keys: readonly string[]): Keyed {
  if (hasSymbolKeys(source)) return { ...source };
  const copy = Object.create(null) as Keyed;
  for (const key of keys) copy[key] = source[key];
  return copy;
}

export function copyRecordWith(source: Keyed, edits: readonly Entry[]): Keyed {
  const keys = Object.keys(source);
  // The copy has no class until it is edited, so that none of the class's setters runs.
  let copy = keys.length > MAX_SPREAD_KEYS ? copyWideRecord(source, keys) : { ...source };
  for (const [key, value] of edits) {
    if (value === REMOVE) Reflect.deleteProperty(copy, key as PropertyKey);
    // Assigning to this key would change the prototype, but a literal defines it.
    else if (key === '__proto__') copy = { ...copy, [key]: value };
    else copy[key as PropertyKey] = value;
  }
  return withPrototypeOf(source, copy);
}
