/** Steps in one optic. A write recurses once for each step, so this bounds the stack. */
export const MAX_STEPS = 1_000;

/** Steps from the root of a store to a focus. Following plain data takes one small frame for each. */
export const MAX_FOCUS_STEPS = 5_000;

/** Levels of nesting in a saved optic, and in each value it holds. */
export const MAX_JSON_DEPTH = 100;

/** How far past its end an array may be written. */
export const MAX_ARRAY_GAP = 10_000;

/** Levels that `descendants` follows. It stops children that are made up without end. */
export const MAX_DESCENT = 1_000_000;

/** Keys in a path from `locate`. All paths of deep data together grow with the depth squared. */
export const MAX_LOCATED_KEYS = 10_000;

/** Values that the `copy` operations of one JSON Patch may copy, with all that is inside them. */
export const MAX_COPIED_VALUES = 1_000_000;

/** Towards that limit, this much of a string or key counts as one more value. */
export const CHARACTERS_PER_VALUE = 20;
