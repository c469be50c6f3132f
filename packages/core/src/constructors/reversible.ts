// Optics that reverse, from the user's own functions.
import { onePlace } from '../engine/one-place.js';
import { refuse } from '../errors/refuse.js';
import { show } from '../errors/show.js';
import { FALLIBLE_ISO, ISO } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { Result } from '../model/result.js';
import { updateNothing } from '../model/step.js';
import { fromSteps } from '../optic/runtime-optic.js';
import { asResult, custom, fallible, readWith, whereAbsent } from '../steps/custom.js';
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
  const step = { ...custom('iso', get, reverseGet), kind: ISO };
  const readBack = readWith(reverseGet);
  return fromSteps([
    {
      ...step,
      ...onePlace(readWith(get), readBack, NONE),
      reversed: { ...step, read: readBack, update: updateNothing },
    },
  ]);
}

/**
 * A conversion that can fail in either direction. As the last step of a `set` it overwrites a
 * source that it cannot read. A write whose reverse fails throws.
 *
 * It has `reverseGet` only if its reverse cannot fail, that is, if `RE` is `never`.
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
  const step = { ...custom('fallibleIso', tryGet, tryReverseGet), kind: FALLIBLE_ISO };
  const { read, explain } = fallible(tryGet);
  const write = (part: unknown): unknown => {
    const result = asResult(tryReverseGet(part as A));
    if (!result.ok) refuse(`a value it can reverse (${show(result.error)})`, part);
    return result.value;
  };
  return fromSteps([
    {
      ...step,
      ...onePlace(read, write, NONE),
      explain,
      insert: whereAbsent(write),
      reversed: { ...step, ...fallible(tryReverseGet), update: updateNothing },
    },
  ]);
}
