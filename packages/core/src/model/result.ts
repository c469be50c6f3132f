/** The outcome of something that may fail, as plain data. */
export type Result<Value, Failure> =
  { readonly ok: true; readonly value: Value } | { readonly ok: false; readonly error: Failure };

/**
 * A successful {@link Result}.
 *
 * @example
 * ok(3); // => { ok: true, value: 3 }
 */
export const ok = <Value>(value: Value): Result<Value, never> => ({ ok: true, value });

/**
 * A failed {@link Result}.
 *
 * @example
 * err('empty'); // => { ok: false, error: 'empty' }
 */
export const err = <Failure>(error: Failure): Result<never, Failure> => ({ ok: false, error });
