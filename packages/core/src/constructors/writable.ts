// Optics that write, from the user's own functions. The casts only erase `S` and `A`.
import { INSERTS, LENS, PRISM, SETTER, TRAVERSAL } from '../engine/flags.js';
import { fromSteps } from '../engine/runtime-optic.js';
import { behaviour, identity, NONE } from '../engine/step.js';
import type { Result } from '../result.js';
import { customStep, fallible, updateWith, visitWith, writeWith } from '../steps/custom.js';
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
    customStep('lens', [get, set], behaviour(LENS, NONE, get as never, writeWith(set as never))),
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
): Prism<S, A, E> =>
  fromSteps([
    customStep(
      'prism',
      [tryGet, set],
      fallible(PRISM | INSERTS, tryGet as never, writeWith(set as never)),
    ),
  ]);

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
    customStep('traversal', [getAll, modify], {
      ...behaviour(TRAVERSAL, NONE, identity),
      visit: visitWith(getAll as never),
      update: updateWith(modify as never),
    }),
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
    customStep(
      'setter',
      [set],
      behaviour(SETTER | INSERTS, NONE, () => NONE, writeWith(set as never)),
    ),
  ]);
