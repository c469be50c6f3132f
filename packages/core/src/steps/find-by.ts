import { findElement } from '../data/elements.js';
import { requireKey } from '../data/keys.js';
import { hasValue } from '../data/properties.js';
import type { Entry, SingleStep } from '../model/step.js';
import { isPlainArray, type Keyed } from '../model/values.js';
import { searching } from './find.js';

type Rows = readonly (Keyed | null | undefined)[];

/** Rules out most rows with one load and `===`, and gives only the others the exact test. */
function scanRows(rows: Rows, key: PropertyKey, wanted: unknown): Entry | undefined {
  for (let index = 0, length = rows.length; index < length; index++) {
    // V8 caches the load of a name that stands in the source, which makes it twice as fast.
    if (key === 'id') while (index < length && rows[index]?.id !== wanted) index++;
    const row = rows[index];
    if (row?.[key] === wanted && hasValue(row, key, wanted)) return [index, row];
  }
  return undefined;
}

/** The first element that has a value under a key. */
export function findBy(given: unknown, wanted: unknown): SingleStep {
  // The key is read as `prop` reads it, and a bad one gets the message of `prop`.
  const key = requireKey('prop', given);
  // `===` would miss NaN, and a key such as `toString` that counts as `undefined`.
  const canScan = wanted !== undefined && !Number.isNaN(wanted);
  return searching('findBy', [key, wanted], (source) =>
    canScan && isPlainArray(source)
      ? scanRows(source as Rows, key, wanted)
      : findElement(source, (element) => hasValue(element, key, wanted)),
  );
}
