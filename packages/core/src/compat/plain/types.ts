import type { Invalid } from '../../types/invalid.js';

/** A hand-written optic whose focus is always there. */
export interface Lens<S, A> {
  get: (whole: S) => A;
  set: (part: A, whole: S) => S;
}

/** A hand-written optic whose `get` gives `null` where the focus is absent. */
export interface Prism<S, A> {
  get: (whole: S) => A | null;
  set: (part: A, whole: S) => S;
}

/** A hand-written lens or prism. */
export type Optic<S, A> = Lens<S, A> | Prism<S, A>;

export interface AnyPlain {
  get: (whole: never) => unknown;
  set: (part: never, whole: never) => unknown;
}

type Whole<Plain extends AnyPlain> = Parameters<Plain['get']>[0];
type Read<Plain extends AnyPlain> = ReturnType<Plain['get']>;

/** `unknown` if each focus is what the next optic takes. */
export type Chained<Optics> = Optics extends readonly [
  infer First extends AnyPlain,
  infer Second extends AnyPlain,
  ...infer Rest,
]
  ? [Exclude<Read<First>, null>] extends [Whole<Second>]
    ? Chained<[Second, ...Rest]>
    : Invalid<'the focus of one optic is not what the next one takes'>
  : unknown;

export type Composed<Optics extends readonly [AnyPlain, ...AnyPlain[]]> = Optics extends readonly [
  ...unknown[],
  infer Last extends AnyPlain,
]
  ? null extends Read<Optics[number]>
    ? Prism<Whole<Optics[0]>, Parameters<Last['set']>[0]>
    : Lens<Whole<Optics[0]>, Read<Last>>
  : never;
