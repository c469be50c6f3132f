import type { Lens, Prism } from '@optics/core';
import { Case, valueIn, valueOr, type Widened } from './case.js';

interface EitherMethods<L, R> {
  map<B>(change: (value: R) => B): Either<L, B>;
  flatMap<L2, B>(next: (value: R) => Either<L2, B>): Either<L | L2, B>;
  /** Leaves the Either through one of two functions. */
  cata<B, C>(onLeft: (value: L) => B, onRight: (value: R) => C): B | C;
  toString(): string;
}

/** The case of {@link Either} that stops a chain, usually with an error. */
export interface Left<L, R = never> extends EitherMethods<L, R> {
  readonly _type: 'Left';
  readonly value: L;
}

/** The case of {@link Either} that `map` and `flatMap` go on with. */
export interface Right<L, R> extends EitherMethods<L, R> {
  readonly _type: 'Right';
  readonly value: R;
}

/** One of two values. It works with the matchers, under the tags `Left` and `Right`. */
export type Either<L, R> = Left<L, R> | Right<L, R>;

class LeftCase<L> extends Case implements Left<L> {
  readonly _type = 'Left';
  constructor(readonly value: L) {
    super();
  }
  map(): this {
    return this;
  }
  flatMap(): this {
    return this;
  }
  cata<B>(onLeft: (value: L) => B): B {
    return onLeft(this.value);
  }
}

class RightCase<R> extends Case implements Right<never, R> {
  readonly _type = 'Right';
  constructor(readonly value: R) {
    super();
  }
  map<B>(change: (value: R) => B): Either<never, B> {
    return right(change(this.value));
  }
  flatMap<L, B>(next: (value: R) => Either<L, B>): Either<L, B> {
    return next(this.value);
  }
  cata<C>(_: unknown, onRight: (value: R) => C): C {
    return onRight(this.value);
  }
}

/**
 * An {@link Either} that has stopped.
 *
 * @example
 * String(left<string, number>('no fuel').map((n) => n + 1)); // => 'Left("no fuel")'
 */
export const left = <L, R = never>(value: L): Either<L, R> => new LeftCase(value);

/**
 * An {@link Either} that goes on.
 *
 * @example
 * String(right(2).flatMap((n) => left(`stuck at ${n}`))); // => 'Left("stuck at 2")'
 */
export const right = <L = never, R = unknown>(value: R): Either<L, R> => new RightCase(value);

/**
 * The prism to the value of a `Left`.
 *
 * @example
 * leftPrism<string, number>().preview(left('no fuel')); // => 'no fuel'
 */
export const leftPrism = <L, R>(): Prism<Either<L, R>, L> => valueIn('Left');

/**
 * The prism to the value of a `Right`.
 *
 * @example
 * rightPrism<string, number>().modify((n) => n + 1, right(2)); // => right(3)
 */
export const rightPrism = <L, R>(): Prism<Either<L, R>, R> => valueIn('Right');

/**
 * The lens to the value of a `Right`, or else to `fallback`. A write builds the `Right`.
 *
 * @example
 * rightOr(0).modify((n) => n + 1, left('no fuel')); // => right(1)
 */
export const rightOr = <L, Fallback, R = Widened<Fallback>>(
  fallback: Fallback & NoInfer<R>,
): Lens<Either<L, R>, R> => valueOr(new RightCase(fallback));
