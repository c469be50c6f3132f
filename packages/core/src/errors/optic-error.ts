/** What an {@link OpticError} knows besides its message. */
export type OpticErrorDetails = Partial<
  Pick<OpticError, 'operation' | 'path' | 'step' | 'found' | 'at' | 'position'>
>;

/**
 * The error that every package throws for data or input it cannot work with.
 *
 * The message ends with the keys of `at`, unless the optic always follows the same keys.
 *
 * @example
 * new OpticError('no such row', { operation: 'move', found: 7 }).found; // => 7
 */
export class OpticError extends Error {
  override readonly name = 'OpticError';
  /** The operation or function that failed, such as `set`. */
  declare readonly operation?: string;
  /** The whole path, as text. */
  declare readonly path?: string;
  /** The step that failed, as text. */
  declare readonly step?: string;
  /** The value that was found there. */
  declare readonly found?: unknown;
  /** The keys from the source to the value at fault, such as `['rows', 3, 'home']`. */
  declare readonly at?: readonly unknown[];
  /** For bad input: the offset in the text, or the index of the saved step or patch operation. */
  declare readonly position?: number;

  constructor(message: string, details?: OpticErrorDetails) {
    super(message);
    Object.assign(this, details);
  }
}
