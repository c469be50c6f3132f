import type { Keeps } from './route-types.js';

type Fn<A, B> = (value: A) => B;

/**
 * Its argument.
 *
 * @example
 * identity('fig'); // => 'fig'
 */
export const identity = <A>(value: A): A => value;

/**
 * A function that gives `value`, whatever it is called with.
 *
 * @example
 * ['a', 'b'].map(always(0)); // => [0, 0]
 */
export const always =
  <A>(value: A): ((...ignored: unknown[]) => A) =>
  () =>
    value;

/**
 * Swaps the two arguments of a curried function.
 *
 * @example
 * flip(sub)(1)(10); // => 9
 */
export const flip =
  <A, B, C>(curried: Fn<A, Fn<B, C>>) =>
  (second: B) =>
  (first: A): C =>
    curried(first)(second);

/**
 * Joins functions, left to right. The type may change through six; more must all keep it.
 *
 * @example
 * pipe(inc, String)(1); // => '2'
 */
export function pipe<A, B>(ab: Fn<A, B>): Fn<A, B>;
export function pipe<A, B, C>(ab: Fn<A, B>, bc: Fn<B, C>): Fn<A, C>;
export function pipe<A, B, C, D>(ab: Fn<A, B>, bc: Fn<B, C>, cd: Fn<C, D>): Fn<A, D>;
export function pipe<A, B, C, D, E>(
  ab: Fn<A, B>,
  bc: Fn<B, C>,
  cd: Fn<C, D>,
  de: Fn<D, E>,
): Fn<A, E>;
export function pipe<A, B, C, D, E, F>(
  ab: Fn<A, B>,
  bc: Fn<B, C>,
  cd: Fn<C, D>,
  de: Fn<D, E>,
  ef: Fn<E, F>,
): Fn<A, F>;
export function pipe<A, B, C, D, E, F, G>(
  ab: Fn<A, B>,
  bc: Fn<B, C>,
  cd: Fn<C, D>,
  de: Fn<D, E>,
  ef: Fn<E, F>,
  fg: Fn<F, G>,
): Fn<A, G>;
export function pipe<A>(...functions: Fn<A, A>[]): Fn<A, A>;
export function pipe<A>(...functions: Fn<A, A>[]): Fn<A, A> {
  return (start) => functions.reduce((value, next) => next(value), start);
}

/**
 * Applies several updaters in turn. Name the state's type, and their functions need no annotations.
 *
 * @example
 * type Door = { open: boolean; uses: number };
 * const enter = updateAll<Door>(set('open')(true), mod('uses')(inc));
 * enter({ open: false, uses: 0 }); // => { open: true, uses: 1 }
 */
export function updateAll<S>(...updaters: Fn<S, S>[]): Fn<S, S>;
export function updateAll<Updaters extends readonly Fn<never, unknown>[]>(
  ...updaters: Updaters
): <S>(source: S & Keeps<Updaters[number], S>) => S;
export function updateAll<S>(...updaters: Fn<S, S>[]): Fn<S, S> {
  return pipe(...updaters);
}
