/** What an {@link OpticError} knows besides its message. */
export type OpticErrorDetails = Partial<
  Pick<OpticError, 'operation' | 'path' | 'step' | 'found' | 'position'>
>;

/**
 * The error that every package throws for data or input it cannot work with.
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
  /** For input that does not parse: the offset in the text, or the index of the saved step. */
  declare readonly position?: number;

  constructor(message: string, details?: OpticErrorDetails) {
    super(message);
    Object.assign(this, details);
  }
}
