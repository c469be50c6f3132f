// How a step's focus relates to its source. `remove`, paths and the store go by this.

/**
 * The focus is a part of a container, and `remove` can delete it. Paths need its key: from `keyIn`,
 * `search` or `path`, or as the last argument of the visitor and of `next`.
 */
export const SELECTS = 0;
/** The focus is the source itself, if that passes a test. */
export const TESTS = 1;
/** The focus is a stored value, or a stand-in where there is none. */
export const DEFAULTS = 2;
/** The focus is a new object, made of parts of the source. */
export const GATHERS = 3;
/** The focus is whatever a function makes of the source. */
export const COMPUTES = 4;

export type Role =
  typeof SELECTS | typeof TESTS | typeof DEFAULTS | typeof GATHERS | typeof COMPUTES;
