import type { Visitor } from '../model/step.js';

/** A key and its value. A member of a Set is its own key. */
export interface Entry {
  readonly key: unknown;
  readonly value: unknown;
}

/** How to look into and copy one type of container. */
export interface Container<Source> {
  /** Visits the elements in order, and tells whether the visitor ended the visit. */
  visit(source: Source, visitor: Visitor): boolean;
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
