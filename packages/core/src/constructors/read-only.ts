// Optics that only read, from the user's own functions. The casts only erase `S` and `A`.
import { FOLD, GETTER, PARTIAL_GETTER } from '../engine/flags.js';
import { fromSteps } from '../engine/runtime-optic.js';
import { behaviour, identity, NONE } from '../engine/step.js';
import type { Result } from '../result.js';
import { customStep, fallible, visitWith } from '../steps/custom.js';
import type { Fold, Getter, PartialGetter } from '../types/named-kinds.js';

/**
 * An optic that reads one derived value.
 *
 * @example
 * getter((text: string) => text.length).get('kiln'); // => 4
 */
export const getter = <S, A>(get: (whole: S) => A): Getter<S, A> =>
  fromSteps([customStep('getter', [get], behaviour(GETTER, NONE, get as never))]);

/**
 * An optic that reads one derived value, or fails.
 *
 * @example
 * const root = partialGetter((n: number) => (n < 0 ? err('negative') : ok(Math.sqrt(n))));
 * root.preview(9); // => 3
 */
export const partialGetter = <S, A, E>(
  tryGet: (whole: S) => Result<A, E>,
): PartialGetter<S, A, E> =>
  fromSteps([customStep('partialGetter', [tryGet], fallible(PARTIAL_GETTER, tryGet as never))]);

/**
 * An optic that reads any number of derived values.
 *
 * @example
 * fold((text: string) => text.split(',')).getAll('a,b'); // => ['a', 'b']
 */
export const fold = <S, A>(getAll: (whole: S) => Iterable<A>): Fold<S, A> =>
  fromSteps([
    customStep('fold', [getAll], {
      ...behaviour(FOLD, NONE, identity),
      visit: visitWith(getAll as never),
    }),
  ]);
