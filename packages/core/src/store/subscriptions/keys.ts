// Keys as the tree of subscribers has them, whichever step will read them.
import { readProperty } from '../../data/properties.js';
import { NONE } from '../../model/markers.js';
import { isMap, isObject } from '../../model/values.js';

/** Marks a missing parent. `NONE` marks a missing key, the only one that `orElse` stands in for. */
const NO_PARENT = Symbol();

/** What lies under a key, or a marker. It never refuses. */
export function valueUnder(parent: unknown, key: unknown): unknown {
  if (isMap(parent) && parent.has(key)) return parent.get(key);
  if (!isObject(parent)) return NO_PARENT;
  return isObject(key) ? NONE : readProperty(parent, key as PropertyKey);
}

const CODE_OF_NINE = 57;

/** `0` and `'0'` are one place. */
export function otherSpelling(key: unknown): unknown {
  if (typeof key === 'number') return String(key);
  // Most keys start with a letter, which rules them out sooner than converting does.
  const mayBeNumber = typeof key === 'string' && key.charCodeAt(0) <= CODE_OF_NINE;
  return mayBeNumber && String(Number(key)) === key ? Number(key) : undefined;
}
