import { requireFunction } from '../../errors/refuse.js';

/** A function that composes with `andThen`. */
export interface Fun<A, B> {
  (value: A): B;
  readonly andThen: <C>(next: (result: B) => C) => Fun<A, C>;
}

/** A function of two arguments, which also takes them one at a time. */
export interface Fun2<A1, A2, B> {
  (first: A1, second: A2): B;
  (first: A1): Fun<A2, B>;
  /** `next` gets the function that still waits for the second argument. */
  readonly andThen: <C>(next: (partial: Fun<A2, B>) => C) => Fun<A1, C>;
}

/**
 * Gives a function `andThen`.
 *
 * @example
 * mkFun((text: string) => text.length).andThen((n) => n * 10)('fig'); // => 30
 */
export function mkFun<A, B>(run: (value: A) => B): Fun<A, B> {
  requireFunction('mkFun', run);
  return Object.assign((value: A) => run(value), {
    andThen<C>(next: (result: B) => C): Fun<A, C> {
      requireFunction('andThen', next);
      return mkFun((value: A) => next(run(value)));
    },
  });
}

/**
 * Curries a function of two arguments, and gives it `andThen`.
 *
 * @example
 * const repeat = mkFun2((times: number, text: string) => text.repeat(times));
 * repeat(2, 'no'); // => 'nono'
 * repeat(3)('o'); // => 'ooo'
 */
export function mkFun2<A1, A2, B>(run: (first: A1, second: A2) => B): Fun2<A1, A2, B> {
  requireFunction('mkFun2', run);
  const curried = mkFun((first: A1) => mkFun((second: A2) => run(first, second)));
  const either = (first: A1, ...rest: [A2] | []): unknown =>
    rest.length === 0 ? curried(first) : run(first, rest[0]);
  return Object.assign(either, { andThen: curried.andThen }) as Fun2<A1, A2, B>;
}
