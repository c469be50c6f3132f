import { visitFoci } from '../../engine/read.js';
import { onePlace } from '../../engine/one-place.js';
import { refuseArgument } from '../../errors/refuse.js';
import { PRISM } from '../../model/kinds.js';
import { NONE } from '../../model/markers.js';
import type { Read, Step, Write } from '../../model/step.js';
import { isObject } from '../../model/values.js';
import { OPERATIONS } from '../../optic/operations.js';
import { fromSteps } from '../../optic/runtime-optic.js';
import { custom, insertWith } from '../../steps/custom.js';
import type { Prism as CorePrism } from '../../types/named-kinds.js';
import type { AnyPlain, Chained, Composed, Prism } from './types.js';

export type { Lens, Optic, Prism } from './types.js';

const isPlainOptic = (value: unknown): value is Prism<unknown, unknown> =>
  isObject(value) && typeof value.get === 'function' && typeof value.set === 'function';

function plainStep(plain: unknown, operation: string): Step {
  if (!isPlainOptic(plain)) refuseArgument(operation, 'an object with get and set', plain);
  const read: Read = (whole) => {
    const part = plain.get(whole);
    return part === null ? NONE : part;
  };
  // `null` stands for an absent focus, so writing it over one changes nothing.
  const write: Write = (part, whole) =>
    part === null && plain.get(whole) === null ? whole : plain.set(part, whole);
  return {
    ...custom('fromPlain', read),
    kind: PRISM,
    ...onePlace(read, write, NONE),
    insert: insertWith(write),
  };
}

/**
 * Lifts a hand-written `{ get, set }` into a core prism, whose focus is absent where `get` gives
 * `null`. As the last step of a `set`, it calls the setter even then.
 *
 * For a core `Lens`, call core's `lens(plain.get, plain.set)`.
 *
 * @example
 * const last = fromPlain({
 *   get: (list: string[]) => list.at(-1) ?? null,
 *   set: (item: string, list: string[]) => [...list.slice(0, -1), item],
 * });
 * last.modify((item) => item + '!', ['a', 'b']); // => ['a', 'b!']
 */
export const fromPlain = <S, A>(plain: {
  get: (whole: S) => A | null;
  set: (part: A, whole: S) => S;
}): CorePrism<S, A> => fromSteps([plainStep(plain, 'fromPlain')]);

/**
 * Composes hand-written optics, left to right. A `null` in mid-chain makes `get` give `null`, and
 * `set` return the source.
 *
 * @example
 * const wheel: Prism<{ wheel?: { bar: number } }, { bar: number }> = {
 *   get: (bike) => bike.wheel ?? null,
 *   set: (wheel, bike) => ({ ...bike, wheel }),
 * };
 * const bar: Lens<{ bar: number }, number> = { get: (it) => it.bar, set: (bar) => ({ bar }) };
 * composeOptics(wheel, bar).get({}); // => null
 */
export function composeOptics<Optics extends readonly [AnyPlain, ...AnyPlain[]]>(
  ...optics: Optics & Chained<Optics>
): Composed<Optics> {
  const steps = optics.map((plain) => plainStep(plain, 'composeOptics'));
  const set = OPERATIONS.set(steps, 'set');
  const composed: Prism<unknown, unknown> = {
    get: (whole) =>
      visitFoci(
        steps,
        whole,
        'get',
        (part) => part,
        () => null,
      ),
    set: (part, whole) => set(part, whole),
  };
  return composed as Composed<Optics>;
}
