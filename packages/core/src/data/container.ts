import type { Entry } from '../model/step.js';

/** Makes a shallow copy in which each edit's key has its value, or is gone if that is `REMOVE`. */
export type Copier = (source: unknown, edits: readonly Entry[]) => unknown;

/** Gives a copy the class of its source. */
export function withPrototypeOf<Copy extends object>(source: object, copy: Copy): Copy {
  const prototype = Object.getPrototypeOf(source) as object | null;
  // Setting a prototype is slow even where it changes nothing.
  return Object.getPrototypeOf(copy) === prototype
    ? copy
    : (Object.setPrototypeOf(copy, prototype) as Copy);
}
