// What follows from a field, whichever way it reaches its value.
import { sameData } from '@optics/internal';
import { cached } from '../../../cached.js';
import { printName, type Keys } from '../values/paths.js';
import type { Access } from './access.js';

export const spellingOf = (field: Access): Keys => field.spelling?.() ?? field.place().keys;

/** The path text that names its input. */
export const nameOf = (field: Access): string => printName(spellingOf(field));

export const isTouched = (field: Access): boolean =>
  field.model.notes.blurred.hasAny(field.place()) || Boolean(field.members?.some(isTouched));

const comparedLists = new WeakMap<object, WeakMap<object, boolean>>();

export function isDirty(field: Access): boolean {
  const value = field.read();
  const initial = field.readDefault();
  const compare = (): boolean => !sameData(value, initial);
  if (!Array.isArray(value) || !Array.isArray(initial)) return compare();
  // Each box of a group asks about the same two lists.
  return cached(
    cached(comparedLists, value, () => new WeakMap()),
    initial,
    compare,
  );
}
