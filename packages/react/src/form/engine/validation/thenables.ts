// Validation stays synchronous for as long as every validator is.

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Goes on with a value: at once, unless it is a promise. */
export const andThen = <A, B>(
  value: A | PromiseLike<A>,
  next: (value: A) => B | Promise<B>,
): B | Promise<B> => (isThenable(value) ? Promise.resolve(value).then(next) : next(value));
