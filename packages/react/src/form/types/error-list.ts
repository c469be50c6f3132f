import type { Field } from './field.js';

/** One entry of `useErrorList`. */
export interface ListedError {
  readonly field: Field<unknown>;
  /** The path of the field, which is empty for an error of the whole form. */
  readonly path: string;
  /** The first of the field's own messages. */
  readonly message: string;
}
