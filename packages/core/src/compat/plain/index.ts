import { isObject } from '../../data/shape.js';
import { INSERTS, PRISM } from '../../engine/flags.js';
import { readAll } from '../../engine/read.js';
import { fromSteps } from '../../engine/runtime-optic.js';
import { behaviour, NONE, type Step } from '../../engine/step.js';
import { write } from '../../engine/write.js';
import { refuse } from '../../errors/refuse.js';
import { customStep, writeWith } from '../../steps/custom.js';
import type { Prism as CorePrism } from '../../types/named-kinds.js';
import type { AnyPlain, Chained, Composed } from './types.js';

export type { Lens, Optic, Prism } from './types.js';

function plainStep(plain: unknown, operation: string): Step {
  if (!isObject(plain) || typeof plain.get !== 'function' || typeof plain.set !== 'function') {
    refuse('an object with get and set', plain, operation);
  }
  const given = plain as {
    get(whole: unknown): unknown;
    set(part: unknown, whole: unknown): unknown;
  };
  const read = (whole: unknown): unknown => {
    const part = given.get(whole);
    return part === null ? NONE : part;
  };
  const set = writeWith((part, whole) =>
    part === null && given.get(whole) === null ? whole : given.set(part, whole),
  );
  return customStep('fromPlain', [read], behaviour(PRISM | INSERTS, NONE, read, set));
}

/**
 * Lifts a hand-written `{ get, set }` into a core prism, whose focus is absent where `get` gives
 * `null`. As the last step of a `set`, it calls the setter even then.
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
  return {
    get: (whole: unknown) => [...readAll(steps, 'get', whole), null][0],
    set: (part: unknown, whole: unknown) => write(steps, 'set', () => part, whole),
  } as never;
}
