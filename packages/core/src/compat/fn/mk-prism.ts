import { prism } from '../../constructors/writable.js';
import { isObject } from '../../model/values.js';
import { requireFunction } from '../../errors/refuse.js';
import { err, ok, type Result } from '../../model/result.js';
import type { Prism } from '../../types/named-kinds.js';

/** A `Maybe` or an `Either`, known by its shape because core depends on nothing. */
interface Foldable<A, E> {
  cata(onAbsent: (error: E) => unknown, onPresent: (value: A) => unknown): unknown;
}

/**
 * Core's `prism`, whose getter may also return a `Maybe` or an `Either`.
 *
 * @example
 * const positive = mkPrism((n: number) => (n > 0 ? ok(n) : err('too low')), (n) => n);
 * positive.preview(-1); // => undefined
 */
export function mkPrism<S, A>(
  tryGet: (whole: S) => Foldable<A, void> & { readonly _type: 'Just' | 'Nothing' },
  set: (part: A, whole: S) => S,
): Prism<S, A, undefined>;
export function mkPrism<S, A, E>(
  tryGet: (whole: S) => Result<A, E> | Foldable<A, E>,
  set: (part: A, whole: S) => S,
): Prism<S, A, E>;
export function mkPrism<S, A, E>(
  tryGet: (whole: S) => Result<A, E> | Foldable<A, E>,
  set: (part: A, whole: S) => S,
): Prism<S, A, E> {
  requireFunction('mkPrism', tryGet);
  return prism((whole: S) => {
    const found = tryGet(whole);
    return (
      isObject(found) && 'cata' in found ? (found as Foldable<A, E>).cata(err, ok) : found
    ) as Result<A, E>;
  }, set);
}
