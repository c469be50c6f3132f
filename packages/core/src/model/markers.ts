// The markers are registered symbols, so that the ESM and the CommonJS build agree on them.

/** From a read: nothing is there. From a write: no focus was reached. */
export const NONE = Symbol.for('optics.none');

/** Written in place of a value, this deletes the focus. */
export const REMOVE = Symbol.for('optics.remove');

/** What a user sees of a read that found nothing. */
export const orUndefined = (found: unknown): unknown => (found === NONE ? undefined : found);
