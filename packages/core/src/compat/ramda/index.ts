// A Ramda lens is a function of a functor, so neither direction needs to import Ramda.
import { lens } from '../../constructors/writable.js';
import { LENS } from '../../model/kinds.js';
import { requireOptic } from '../../errors/require-optic.js';
import { requireFunction } from '../../errors/refuse.js';
import type { Lens } from '../../types/named-kinds.js';

type Mapping<A> = <B>(change: (value: A) => B) => Functor<B>;

/** As Ramda's own types have it. */
type Functor<A> =
  | { ['fantasy-land/map']: Mapping<A>; [key: string]: unknown }
  | { map: Mapping<A>; [key: string]: unknown };

/** A lens as Ramda makes and takes it. */
export type RamdaLens<S, A> = (toFunctor: (part: A) => Functor<A>) => (whole: S) => Functor<S>;

const mapOver = <A, B>(functor: Functor<A>, change: (value: A) => B): Functor<B> =>
  ((functor['fantasy-land/map'] ?? functor.map) as Mapping<A>).call(functor, change) as Functor<B>;

const constant = (value: unknown): Functor<never> => ({ value, map: () => constant(value) });
const wrapped = <A>(value: A): Functor<A> => ({
  value,
  map: <B>(change: (value: A) => B) => wrapped(change(value)),
});

/**
 * A core lens for `R.view`, `R.set`, `R.over` and `R.compose`.
 *
 * @example
 * import * as R from 'ramda';
 * R.over(toRamda(optic<{ n: number }>().prop('n')), R.inc, { n: 1 }); // => { n: 2 }
 */
export function toRamda<S, A>(coreLens: Lens<S, A>): RamdaLens<S, A> {
  requireOptic('toRamda', coreLens, LENS, 'a Lens');
  return (toFunctor) => (whole) =>
    mapOver(toFunctor(coreLens.get(whole)), (part) => coreLens.set(part, whole));
}

/**
 * A Ramda lens as a core one. Ramda does its copying, so a class instance becomes a plain object.
 *
 * @example
 * import * as R from 'ramda';
 * fromRamda(R.lensIndex<string>(0)).set('b', ['a']); // => ['b']
 */
export function fromRamda<S, A>(ramdaLens: RamdaLens<S, A>): Lens<S, A> {
  requireFunction('fromRamda', ramdaLens);
  return lens(
    (whole: S) => ramdaLens(constant)(whole).value as A,
    (part, whole) => ramdaLens(() => wrapped(part))(whole).value as S,
  );
}
