// From the values before and after a write, to the places that `setValue` must be given.
import { pairRows, sameData } from '@optics/core/keys';
import { failBecause, hasOwn, isPlainObject, own, type Keyed } from '@optics/internal';
import type { Control } from 'react-hook-form';
import { BY_DATA } from '../rows/stored-rows.js';
import { registeredIn } from './control.js';
import { hearsOfEdits } from './list-edits.js';
import { canName, parentsOf } from './names.js';

export interface Write {
  readonly name: string;
  readonly value: unknown;
}

/** Each `setValue` copies all values of the form, so more edits than this are set in one piece. */
const MAX_EDITS = 50;

function hasCursorIn(list: string): boolean {
  const focused = typeof document === 'undefined' ? null : document.activeElement;
  return focused?.getAttribute('name')?.startsWith(`${list}.`) ?? false;
}

/** An edit may by chance make one row equal another, so copies count only if all of them match. */
function hasMovedRows(before: readonly unknown[], after: readonly unknown[]): boolean {
  const changed = [...after.keys()].filter((index) => !sameData(before[index], after[index]));
  const oldObjects = new Set(changed.map((index) => before[index]));
  if (changed.some((index) => oldObjects.has(after[index]))) return true;
  const changedIn = (rows: readonly unknown[]): unknown[] => changed.map((index) => rows[index]);
  return !pairRows(changedIn(before), changedIn(after), BY_DATA).includes(undefined);
}

/** Setting a field array whole shows every change, but its rows get new keys and lose the focus. */
function keepsItsRows(control: Control, list: string, edits: readonly Write[]): boolean {
  if (hasCursorIn(list)) return true;
  if (edits.length > MAX_EDITS) return false;
  const { hasInput, hasFieldArray } = registeredIn(control);
  const isShown = ({ name }: Write): boolean =>
    hasFieldArray(name) || [...parentsOf(name), name].some(hasInput);
  return hearsOfEdits(control, list) || edits.every(isShown);
}

/** The writes under each key that differs, or `undefined` if no name leads to one of them. */
function editsOf(
  control: Control,
  before: object,
  after: object,
  name: string,
): Write[][] | undefined {
  const byKey: Write[][] = [];
  for (const key of Object.keys(after)) {
    const inside = differences(control, own(before, key), own(after, key), `${name}.${key}`);
    if (inside.length === 0) continue;
    if (!canName(key)) return undefined;
    byKey.push(inside);
  }
  return byKey;
}

export const removedKeys = (before: object, after: object): string[] =>
  Object.keys(before).filter((key) => !hasOwn(after, key));

function differences(control: Control, before: unknown, after: unknown, name: string): Write[] {
  if (Object.is(before, after)) return [];
  const whole = [{ name, value: after }];
  const isList = Array.isArray(before) && Array.isArray(after);
  if (!isList && !(isPlainObject(before) && isPlainObject(after)))
    return sameData(before, after) ? [] : whole;

  const isReshuffled = isList
    ? before.length !== after.length
    : removedKeys(before, after).length > 0;
  const byKey = isReshuffled ? undefined : editsOf(control, before, after, name);
  if (!byKey) return whole;
  const edits = byKey.flat();
  if (edits.length === 0) return edits;
  const isPiecewise =
    isList && registeredIn(control).hasFieldArray(name)
      ? !hasMovedRows(before, after) && keepsItsRows(control, name, edits)
      : byKey.length <= MAX_EDITS;
  return isPiecewise ? edits : whole;
}

/** The whole form has no name to be set by, so each of its keys needs one. */
export function differencesOfForm(control: Control, before: Keyed, after: Keyed): Write[] {
  return Object.keys({ ...before, ...after }).flatMap((key) => {
    const writes = differences(control, own(before, key), own(after, key), key);
    return writes.length === 0 || canName(key)
      ? writes
      : failBecause(
          'set',
          `cannot name the top-level key ${JSON.stringify(key)} in React Hook Form: rename it, or put it in an object`,
          key,
        );
  });
}
