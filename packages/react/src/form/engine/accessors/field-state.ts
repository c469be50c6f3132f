// What follows from a field, whichever way it reaches its value.
import { sameData } from '@optics/core/keys';
import { cached } from '@optics/internal';
import { blurred, toShow } from '../notes/notebook.js';
import { messageOf } from '../notes.js';
import { printName, type Keys } from '../values/paths.js';
import type { Place } from '../values/place.js';
import type { Access } from './access.js';

export const spellingOf = (field: Access): Keys => field.spelling?.() ?? field.place().trail;

/** The path text that names its input. */
export const nameOf = (field: Access): string => printName(spellingOf(field));

export const isTouched = (field: Access): boolean =>
  blurred.hasAny(field.place()) || Boolean(field.members?.some(isTouched));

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

/** The places whose errors it shows. A reshaped field stands in for its parts that are not mounted. */
export function showingOf(field: Access): Place[] {
  const hidden = field.members?.filter((member) => !member.place().displays);
  return [field.place(), ...(hidden?.flatMap(showingOf) ?? [])];
}

/** Changes whenever its messages may have, and costs the same however many there are. */
export function errorStampOf(field: Access): number {
  return showingOf(field).some(toShow.hasAny) ? field.watched().errorStamp : 0;
}

export function messagesOf(field: Access): string[] {
  return [
    ...new Set(
      showingOf(field)
        .flatMap(toShow.all)
        .flatMap((place) => place.ownErrors)
        .map(messageOf),
    ),
  ];
}
