import type { Entry } from '../model/step.js';

/** How to look into and copy one type of container. */
export interface Container<Source> {
  /** The keys and elements, in order. */
  entriesOf(source: Source): Iterable<Entry>;
  /** A shallow copy in which each edit's key has its value, or is gone if that is `REMOVE`. */
  copyWith(source: Source, edits: readonly Entry[]): Source;
}

/** Gives a copy the class of its source. */
export function withPrototypeOf<Copy extends object>(source: object, copy: Copy): Copy {
  const prototype = Object.getPrototypeOf(source) as object | null;
  // Setting a prototype is slow even where it changes nothing.
  return Object.getPrototypeOf(copy) === prototype
    ? copy
    : (Object.setPrototypeOf(copy, prototype) as Copy);
}
