// Objects: plain ones, those with no prototype, and instances of classes.
import { REMOVE } from '../model/markers.js';
import { enumerableSymbols, type Keyed } from '../model/values.js';
import type { Container } from './container.js';

/** Past about this many keys, V8 fills a hash table faster than it spreads an object. */
export const MAX_SPREAD_KEYS = 200;

/** An object with no prototype starts as a hash table, and takes `__proto__` as any other key. */
export function copyWideRecord(source: Keyed, keys: readonly string[]): Keyed {
  const copy = Object.create(null) as Keyed;
  for (const key of keys) copy[key] = source[key];
  for (const symbol of enumerableSymbols(source)) copy[symbol] = source[symbol];
  return Object.setPrototypeOf(copy, Object.prototype) as Keyed;
}

/** Edits a copy that has no class yet, so that none of the class's setters runs. */
function editRecord(copy: Keyed, key: PropertyKey, value: unknown): void {
  if (value === REMOVE) {
    Reflect.deleteProperty(copy, key);
  } else if (key === '__proto__') {
    // Assigning would change the prototype.
    Object.defineProperty(copy, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  } else {
    copy[key] = value;
  }
}

function withPrototypeOf(source: Keyed, copy: Keyed): Keyed {
  const prototype = Object.getPrototypeOf(source) as object | null;
  return prototype === Object.prototype ? copy : (Object.setPrototypeOf(copy, prototype) as Keyed);
}

/** Copies an object with named fields. Those are few, so counting them would only cost time. */
export function copyWithField(source: Keyed, key: PropertyKey, value: unknown): Keyed {
  const copy = { ...source };
  editRecord(copy, key, value);
  return withPrototypeOf(source, copy);
}

export const records: Container<Keyed> = {
  visit: (source, visitor) => Object.keys(source).some((key) => visitor(source[key], key)),

  copyWith(source, edits) {
    const keys = Object.keys(source);
    const copy = keys.length > MAX_SPREAD_KEYS ? copyWideRecord(source, keys) : { ...source };
    for (const { key, value } of edits) editRecord(copy, key as PropertyKey, value);
    return withPrototypeOf(source, copy);
  },
};
