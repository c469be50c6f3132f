// Optics that only read, from the user's own functions.
import { FOLD, GETTER, PARTIAL_GETTER } from '../model/kinds.js';
import type { Result } from '../model/result.js';
import { updateNothing } from '../model/step.js';
import { fromSteps } from '../optic/runtime-optic.js';
import { custom, fallible, readWith, visitWith } from '../steps/custom.js';
import type { Fold, Getter, PartialGetter } from '../types/named-kinds.js';

/**
 * An optic that reads one derived value.
 *
 * @example
 * getter((text: string) => text.length).get('kiln'); // => 4
 */
export const getter = <S, A>(get: (whole: S) => A): Getter<S, A> =>
  fromSteps([
    { ...custom('getter', get), kind: GETTER, read: readWith(get), update: updateNothing },
  ]);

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
  fromSteps([
    {
      ...custom('partialGetter', tryGet),
      kind: PARTIAL_GETTER,
      ...fallible(tryGet),
      update: updateNothing,
    },
  ]);

/**
 * An optic that reads any number of derived values.
 *
 * @example
 * fold((text: string) => text.split(',')).getAll('a,b'); // => ['a', 'b']
 */
export const fold = <S, A>(getAll: (whole: S) => Iterable<A>): Fold<S, A> =>
  fromSteps([
    { ...custom('fold', getAll), kind: FOLD, visit: visitWith(getAll), update: updateNothing },
  ]);
