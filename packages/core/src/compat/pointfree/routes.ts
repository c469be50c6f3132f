import { fromEnd } from '../../data/lookup.js';
import { put } from '../../data/copy.js';
import { LENS, MANY } from '../../engine/flags.js';
import { NONE, stepsIn, type Step, type Steps } from '../../engine/step.js';
import { flagsOf } from '../../engine/steps-of.js';
import { callable, refuse } from '../../errors/refuse.js';
import { parsePath } from '../../path/parse.js';
import { makeStep } from '../../steps/table.js';
import type { Elements, Part, Route } from './route-types.js';

const ROUTE = Symbol.for('optics.route');

export interface Leg extends Step {
  /** This step starts a core traversal of so many steps, which reads as one flat array. */
  readonly flatFor?: number;
}

const route = (legs: Steps): never => ({ [ROUTE]: legs }) as never;

/** As `at`, but a missing index reads `undefined`, and a write past the end appends. */
const appending = (at: Step): Step => ({
  ...at,
  flags: LENS,
  fallback: undefined,
  write(value, source) {
    const key = fromEnd(source, at.args[0]);
    if (!Array.isArray(source)) return put(source, key, value);
    return (key as number) < 0 ? NONE : put(source, Math.min(key as number, source.length), value);
  },
});

function legsOf(part: unknown, operation: string): readonly Leg[] {
  if (typeof part === 'number') return [appending(makeStep('at', part))];
  if (typeof part === 'string') {
    return parsePath(part).map((step) => (step.name === 'at' ? appending(step) : step));
  }
  const steps = stepsIn(part);
  if (steps) {
    const flat = flagsOf(steps) & MANY;
    return steps.map((step, index) => (flat && !index ? { ...step, flatFor: steps.length } : step));
  }
  const legs = (part as { [ROUTE]?: Steps } | null | undefined)?.[ROUTE];
  return legs ?? refuse('a path, an index, a traversal or an optic', part, operation);
}

export const joined = (parts: readonly unknown[], operation: string): readonly Leg[] =>
  parts.flatMap((part) => legsOf(part, operation));

/**
 * Joins paths, indexes, traversals and core optics into one part, left to right.
 *
 * @example
 * get(compose('.a', all, 'n'))({ a: [{ n: 1 }] }); // => [1]
 */
export const compose = <const Parts extends readonly Part[]>(...parts: Parts): Route<Parts> =>
  route(joined(parts, 'compose'));

/**
 * A path as a value, parsed once.
 *
 * @example
 * get(lens('rows[0]'))({ rows: ['first'] }); // => 'first'
 */
export const lens = <const Path extends Part>(path: Path): Route<[Path]> =>
  route(joined([path], 'lens'));

/**
 * Every element of an array, record, Map or Set.
 *
 * @example
 * get(all, 'n')({ x: { n: 1 }, y: { n: 2 } }); // => { x: 1, y: 2 }
 */
export const all: Route<[Elements<unknown, false>]> = /* @__PURE__ */ lens('[*]') as never;

/**
 * The elements that pass a test.
 *
 * @example
 * mod(matching(greaterThan(1)))(inc)([1, 2]); // => [1, 3]
 */
export const matching = <A, Key = string | number>(
  test: (element: A, key: Key) => unknown,
): Route<[Elements<A, true>]> => route([makeStep('filter', callable(test, 'matching'))]);

/**
 * The elements that fail a test.
 *
 * @example
 * get(unless(greaterThan(1)))([1, 2]); // => [1]
 */
export function unless<A, Key = string | number>(
  test: (element: A, key: Key) => unknown,
): Route<[Elements<A, true>]> {
  callable(test, 'unless');
  return matching((element: A, key: Key) => !test(element, key));
}
