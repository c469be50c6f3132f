// Optics that reverse, from the user's own functions. The casts only erase `S` and `A`.
import { FALLIBLE_ISO, INSERTS, ISO } from '../engine/flags.js';
import { fromSteps } from '../engine/runtime-optic.js';
import { behaviour, NONE, type Change } from '../engine/step.js';
import { refuse } from '../errors/refuse.js';
import { show } from '../errors/show.js';
import type { Result } from '../result.js';
import { asResult, customStep, fallible } from '../steps/custom.js';
import type { FallibleIso, Iso } from '../types/named-kinds.js';

/**
 * An optic between two forms of the same information.
 *
 * @example
 * const minutes = iso(
 *   (seconds: number) => seconds / 60,
 *   (minutes) => minutes * 60,
 * );
 * minutes.modify((n) => n + 1, 90); // => 150
 */
export function iso<S, A>(get: (whole: S) => A, reverseGet: (part: A) => S): Iso<S, A> {
  const functions = [get, reverseGet];
  return fromSteps([
    customStep('iso', functions, {
      ...behaviour(ISO, NONE, get as never, (value) => reverseGet(value as A)),
      reverse: customStep('iso', functions, behaviour(ISO, NONE, reverseGet as never)),
    }),
  ]);
}

/**
 * A conversion that can fail in either direction. As the last step of a `set` it overwrites a
 * source that it cannot read. A write whose reverse fails throws.
 *
 * @example
 * const hex = fallibleIso(
 *   (text: string) => (/^[\da-f]+$/.test(text) ? ok(parseInt(text, 16)) : err('not hex')),
 *   (n) => ok(n.toString(16)),
 * );
 * hex.modify((n) => n + 1, 'ff'); // => '100'
 */
export function fallibleIso<S, A, E, RE>(
  tryGet: (whole: S) => Result<A, E>,
  tryReverseGet: (part: A) => Result<S, RE>,
): FallibleIso<S, A, E, RE> {
  const functions = [tryGet, tryReverseGet];
  const write: Change = (value) => {
    const result = asResult(tryReverseGet(value as A));
    return result.ok
      ? result.value
      : refuse(`a value it can reverse (${show(result.error)})`, value);
  };
  return fromSteps([
    customStep('fallibleIso', functions, {
      ...fallible(FALLIBLE_ISO | INSERTS, tryGet as never, write),
      reverse: customStep('fallibleIso', functions, fallible(FALLIBLE_ISO, tryReverseGet as never)),
    }),
  ]);
}
