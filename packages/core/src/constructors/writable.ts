// Optics that write, from the user's own functions.
import { onePlace } from '../engine/one-place.js';
import { LENS, PRISM, SETTER, TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import type { Result } from '../model/result.js';
import { updateNothing } from '../model/step.js';
import { fromSteps } from '../optic/runtime-optic.js';
import {
  custom,
  fallible,
  insertWith,
  readWith,
  updateWith,
  visitWith,
  writeWith,
} from '../steps/custom.js';
import type { Lens, Prism, Setter, Traversal } from '../types/named-kinds.js';

/**
 * A lens from a getter and a setter. The setter runs only when the value changes.
 *
 * @example
 * const year = lens(
 *   (day: string) => day.slice(0, 4),
 *   (year, day) => year + day.slice(4),
 * );
 * year.set('2031', '2026-03-09'); // => '2031-03-09'
 */
export const lens = <S, A>(get: (whole: S) => A, set: (part: A, whole: S) => S): Lens<S, A> =>
  fromSteps([
    {
      ...custom('lens', get, set),
      kind: LENS,
      ...onePlace(readWith(get), writeWith(set), NONE),
    },
  ]);

/**
 * A prism from a getter that can fail and a setter. Where the focus is absent `modify` changes
 * nothing, but `set` still calls the setter if this is the last step, so it can insert.
 *
 * @example
 * const head = prism(
 *   (list: string[]) => (list[0] === undefined ? err('empty') : ok(list[0])),
 *   (first, list) => [first, ...list.slice(1)],
 * );
 * head.tryGet([]); // => { ok: false, error: 'empty' }
 * head.set('a', []); // => ['a']
 */
export const prism = <S, A, E>(
  tryGet: (whole: S) => Result<A, E>,
  set: (part: A, whole: S) => S,
): Prism<S, A, E> => {
  const { read, explain } = fallible(tryGet);
  return fromSteps([
    {
      ...custom('prism', tryGet, set),
      kind: PRISM,
      ...onePlace(read, writeWith(set), NONE),
      explain,
      insert: insertWith(set),
    },
  ]);
};

/**
 * A traversal from a function that lists the foci and one that maps over the same foci.
 *
 * @example
 * const words = traversal(
 *   (text: string) => text.split(' '),
 *   (change, text) => text.split(' ').map(change).join(' '),
 * );
 * words.modify((word) => `#${word}`, 'fog rain'); // => '#fog #rain'
 */
export const traversal = <S, A>(
  getAll: (whole: S) => Iterable<A>,
  modify: (change: (part: A) => A, whole: S) => S,
): Traversal<S, A> =>
  fromSteps([
    {
      ...custom('traversal', getAll, modify),
      kind: TRAVERSAL,
      visit: visitWith(getAll),
      update: updateWith(modify),
    },
  ]);

/**
 * An optic that can only set.
 *
 * @example
 * const password = setter((text: string, user: { length: number }) => ({ length: text.length }));
 * password.set('opal', { length: 0 }); // => { length: 4 }
 */
export const setter = <S, A>(set: (part: A, whole: S) => S): Setter<S, A> =>
  fromSteps([
    {
      ...custom('setter', set),
      kind: SETTER,
      // Its focus is always absent, so every `set` is an insert.
      read: () => NONE,
      update: updateNothing,
      insert: insertWith(set),
    },
  ]);
