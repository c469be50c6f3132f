import type { GivenErrors } from './errors.js';

/** One save of a form, from `beginSave` until the server's answer. */
export interface Save<T> {
  /** The defaults when the save began: what the server is thought to hold. */
  readonly defaults: T;
  /** The values to send. They are the form's own, not the schema's output. */
  readonly values: T;
  /** Makes the server's version the defaults, or else `values`. Edits made since the save began stay. */
  readonly accept: (saved?: T) => void;
  /** Shows errors whose paths lead into `values`, wherever those rows now stand. */
  readonly refuse: (errors: GivenErrors) => void;
}
