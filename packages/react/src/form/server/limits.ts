// A post is a stranger's input. These bound the work and the memory that it can ask for.

export const MAX_ENTRIES = 10_000;
export const MAX_NAME_LENGTH = 1_000;

/** Past this many, no form made the post, and there is no entry to save by reading on. */
export const MAX_BAD_NAMES = 100;

/** Keys in one name, or levels in plain values. */
export const MAX_DEPTH = 32;

/** The time to read a bigint grows faster than its length. */
export const MAX_DIGITS = 1_000;

/** In all lists together: the rows that have no entry, though a later row has. */
export const MAX_SKIPPED_ROWS = 1_000;

export const TOO_MANY_ENTRIES = `The form has more than ${MAX_ENTRIES} entries`;
export const TOO_MANY_DIGITS = 'This number has too many digits';
export const TOO_DEEP = `The form is nested more than ${MAX_DEPTH} levels deep`;

/** As an own key it does no harm here, but it would in whatever merges the values later. */
export const FORBIDDEN_KEY = '__proto__';
