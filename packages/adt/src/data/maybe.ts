import { optic, type Lens, type Prism } from '@optics/core';
import { Case, valueIn, valueOr, type Widened } from './case.js';

interface MaybeMethods<A> {
  map<B>(change: (value: A) => B): Maybe<B>;
  flatMap<B>(next: (value: A) => Maybe<B>): Maybe<B>;
  /** Leaves the Maybe through one of two functions. */
  cata<B, C>(onNothing: () => B, onJust: (value: A) => C): B | C;
  toString(): string;
}

/** The case of {@link Maybe} that holds a value. */
export interface Just<A> extends MaybeMethods<A> {
  readonly _type: 'Just';
  readonly isJust: true;
  readonly value: A;
  /** The value. */
  readonly run: A;
}

/** The case of {@link Maybe} that holds none. */
export interface Nothing<A = never> extends MaybeMethods<A> {
  readonly _type: 'Nothing';
  readonly isJust: false;
  readonly run: null;
}

/** A value that may be absent. It works with the matchers, under the tags `Just` and `Nothing`. */
export type Maybe<A> = Just<A> | Nothing<A>;

class JustCase<A> extends Case implements Just<A> {
  readonly _type = 'Just';
  constructor(readonly value: A) {
    super();
  }
  get isJust(): true {
    return true;
  }
  get run(): A {
    return this.value;
  }
  map<B>(change: (value: A) => B): Maybe<B> {
    return just(change(this.value));
  }
  flatMap<B>(next: (value: A) => Maybe<B>): Maybe<B> {
    return next(this.value);
  }
  cata<C>(_: unknown, onJust: (value: A) => C): C {
    return onJust(this.value);
  }
}

class NothingCase extends Case implements Nothing {
  readonly _type = 'Nothing';
  get isJust(): false {
    return false;
  }
  get run(): null {
    return null;
  }
  map(): this {
    return this;
  }
  flatMap(): this {
    return this;
  }
  cata<B>(onNothing: () => B): B {
    return onNothing();
  }
}

const NOTHING = /* @__PURE__ */ new NothingCase();

/**
 * A {@link Maybe} that holds a value.
 *
 * @example
 * String(just(6).map((n) => n + 1)); // => 'Just(7)'
 */
export const just = <A>(value: A): Maybe<A> => new JustCase(value);

/**
 * The {@link Maybe} that holds no value.
 *
 * @example
 * nothing<number>().cata(() => 'none', String); // => 'none'
 */
export const nothing = <A = never>(): Maybe<A> => NOTHING;

/**
 * The prism to the value of a `Just`.
 *
 * @example
 * justPrism<number>().modify((n) => n + 1, just(6)); // => just(7)
 */
export const justPrism = <A>(): Prism<Maybe<A>, A> => valueIn('Just');

/**
 * The prism to a `Nothing`.
 *
 * @example
 * nothingPrism<number>().tryGet(just(6)).ok; // => false
 */
export const nothingPrism = <A>(): Prism<Maybe<A>, Nothing<A>> =>
  optic<Maybe<A>>().narrow('_type', 'Nothing');

/**
 * The lens to the value of a `Just`, or else to `fallback`. A write builds the `Just`.
 *
 * @example
 * justOr(0).modify((n) => n + 1, nothing()); // => just(1)
 */
export const justOr = <Fallback, A = Widened<Fallback>>(
  fallback: Fallback & NoInfer<A>,
): Lens<Maybe<A>, A> => valueOr(new JustCase(fallback));
