// A kind is the set of things an optic cannot promise, so kinds compose by `|`.
export const PARTIAL = 1;
export const MANY = 2;
export const ONE_WAY = 4;
export const READ_ONLY = 8;
export const WRITE_ONLY = 16;

export const ISO = 0;
export const FALLIBLE_ISO = ISO | PARTIAL;
export const LENS = ISO | ONE_WAY;
export const PRISM = ONE_WAY | PARTIAL;
export const TRAVERSAL = PRISM | MANY;
export const GETTER = LENS | READ_ONLY;
export const PARTIAL_GETTER = PRISM | READ_ONLY;
export const FOLD = TRAVERSAL | READ_ONLY;
export const SETTER = TRAVERSAL | WRITE_ONLY;

// The remaining flags describe a single step.

/** It picks from a container, so `remove` can delete what it picked. */
export const SELECTS = 32;
/** It passes its source on unchanged, or not at all. */
export const TESTS = 64;
/** It keeps the path fixed: it adds its first argument as a key if it selects, else no key. */
export const FIXED = 128;
/** As the last step of a `set`, it writes even where its focus is absent. */
export const INSERTS = 256;
/** Its arguments may be JSON structures. Others compare by identity, which saving would lose. */
export const HOLDS_DATA = 512;
/** Its arguments are or contain optics, which save themselves. */
export const HOLDS_OPTICS = 1024;
/** Writing `undefined` through it deletes. */
export const ERASES = 2048;
