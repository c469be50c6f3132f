// All the elements of an array (but not its holes), record, Map or Set.
import { NONE, REMOVE } from '../model/markers.js';
import type { Change, Update, Visitor } from '../model/step.js';
import { isPlainArray } from '../model/values.js';
import { copyPlainArray, dropRemoved } from './arrays.js';
import { containerOf } from './container-of.js';
import type { Entry } from './container.js';

/** A user's test of an element. */
export type ElementTest = (element: unknown, key: unknown) => unknown;

/** A `Change` that also hears of the key. */
export type ElementChange = (element: unknown, key: unknown) => unknown;

export const visitElements = (source: unknown, visitor: Visitor): boolean =>
  containerOf(source).visit(source, visitor);

/** The first element that passes a test. */
export function findElement(source: unknown, test: ElementTest): Entry | undefined {
  let found: Entry | undefined;
  visitElements(source, (value, key) => {
    if (!test(value, key)) return false;
    found = { key, value };
    return true;
  });
  return found;
}

/** Changes the elements with one copy at most, and gives what an `Update` does. */
export function mapElements(source: unknown, change: ElementChange): unknown {
  const container = containerOf(source);
  const edits: Entry[] = [];
  let unedited: unknown = NONE;
  container.visit(source, (element, key) => {
    const value = change(element, key);
    if (value === NONE) return;
    unedited = source;
    if (!Object.is(value, element)) edits.push({ key, value });
  });
  return edits.length > 0 ? container.copyWith(source, edits) : unedited;
}

/** As `mapElements`, but it writes straight into the copy, with no list of edits in between. */
function updatePlainArray(
  source: unknown[],
  next: Update,
  change: Change,
  test: ElementTest | undefined,
): unknown {
  let copy: unknown[] | undefined;
  let reached = false;
  let removed = false;
  for (let index = 0, { length } = source; index < length; index++) {
    const element = source[index];
    if (element === undefined && !(index in source)) continue;
    if (test !== undefined && !test(element, index)) continue;
    const value = next(element, change);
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

/** The `StepUpdate` of every element, or of those that pass a test. */
export function updateElements(
  source: unknown,
  next: Update,
  change: Change,
  test?: ElementTest,
): unknown {
  if (isPlainArray(source)) return updatePlainArray(source, next, change, test);
  return mapElements(source, (element, key) =>
    !test || test(element, key) ? next(element, change) : NONE,
  );
}
