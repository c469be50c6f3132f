// All the elements of an array (but not its holes), record, Map or Set.
import { NONE, REMOVE } from '../model/markers.js';
import type { Change, Entry, Update, Visitor } from '../model/step.js';
import { isPlainArray, type Keyed } from '../model/values.js';
import { copyPlainArray, dropRemoved } from './arrays.js';
import { copierOf } from './container-of.js';
import { copyRecordWith } from './records.js';

/** A user's test of an element. */
export type ElementTest = (element: unknown, key: unknown) => unknown;

/** The keys and elements, in order. */
export function entriesOf(source: unknown): Entry[] {
  if (copierOf(source) === copyRecordWith) {
    return Object.keys(source as Keyed).map((key) => [key, (source as Keyed)[key]]);
  }
  // The entries are listed first, because even reading may reorder a subclass, such as a cache.
  return [...(source as Map<PropertyKey, unknown>).entries()].filter(
    ([index]) => !Array.isArray(source) || index in source,
  );
}

/** Visits the elements in order, and tells whether the visitor ended the visit. */
export function visitElements(source: unknown, visitor: Visitor): boolean {
  if (isPlainArray(source)) return source.some(visitor);
  for (const [key, element] of entriesOf(source)) {
    if (visitor(element, key)) return true;
  }
  return false;
}

/** The first element that passes a test. */
export function findElement(source: unknown, test: ElementTest): Entry | undefined {
  let found: Entry | undefined;
  visitElements(source, (element, key) => {
    if (test(element, key)) found = [key, element];
    return found;
  });
  return found;
}

/** As `updateElements`, but it writes straight into the copy, with no list of edits in between. */
function updatePlainArray(
  source: unknown[],
  next: Update,
  change: Change,
  test: ElementTest | undefined,
): unknown {
  let copy: unknown[] | undefined;
  let reached = false;
  let removed = false;
  for (let index = 0, length = source.length; index < length; index++) {
    const element = source[index];
    if (element === undefined && !(index in source)) continue;
    if (test !== undefined && !test(element, index)) continue;
    const value = next(element, change, index);
    // The markers are symbols, and `typeof` is cheaper than comparing values of unknown type.
    if (typeof value === 'symbol') {
      if (value === NONE) continue;
      removed ||= value === REMOVE;
    }
    reached = true;
    if (Object.is(value, element)) continue;
    copy ??= copyPlainArray(source);
    copy[index] = value;
  }
  if (!copy) return reached ? source : NONE;
  if (removed) dropRemoved(copy);
  return copy;
}

/** The `StepUpdate` of every element, or of those that pass a test. It makes one copy at most. */
export function updateElements(
  source: unknown,
  next: Update,
  change: Change,
  test?: ElementTest,
): unknown {
  if (isPlainArray(source)) return updatePlainArray(source, next, change, test);
  const edits: Entry[] = [];
  let reached = false;
  for (const [key, element] of entriesOf(source)) {
    const value = !test || test(element, key) ? next(element, change, key) : NONE;
    if (value === NONE) continue;
    reached = true;
    if (!Object.is(value, element)) edits.push([key, value]);
  }
  if (edits.length > 0) return copierOf(source)(source, edits);
  return reached ? source : NONE;
}
