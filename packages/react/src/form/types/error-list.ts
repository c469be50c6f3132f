import type { Field } from './field.js';

/** One entry of `useErrorList`. */
export interface ListedError {
  readonly field: Field<unknown>;
  /** The path of the field: `''` for the whole form, and for a reshaped field that of its source. */
  readonly path: string;
  /** The first of the field's own messages. */
  readonly message: string;
}
