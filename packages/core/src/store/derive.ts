import { refuseArgument, requireFunction } from '../errors/refuse.js';
import { NONE, orUndefined } from '../model/markers.js';
import { readFocusOf, requireReadFocus, watchingAll, type Watched } from './read-focus.js';
import { rememberingLast } from './remembering-last.js';
import { isServing } from './served.js';
import type { ReadFocus } from './types.js';

/** For a derived value, the places in stores that it comes from in the end, each of them once. */
const originsOf = new WeakMap<Watched, ReadonlySet<Watched>>();

/** The values found during the outermost read, which may reach one derived value by many ways. */
let valuesOfThisRead: Map<Watched, unknown> | undefined;

function onceInEachRead(watched: Watched, read: () => unknown): unknown {
  const outer = valuesOfThisRead;
  const values = outer ?? new Map<Watched, unknown>();
  valuesOfThisRead = values;
  try {
    if (!values.has(watched)) values.set(watched, read());
    return values.get(watched);
  } finally {
    valuesOfThisRead = outer;
  }
}

type ValuesOf<Focuses extends readonly unknown[]> = {
  [Index in keyof Focuses]: Focuses[Index] extends ReadFocus<infer Value> ? Value : never;
};

type Compute = (...values: unknown[]) => unknown;

/**
 * Below a row that has gone, the types do not show `undefined`. A function that cannot take it must
 * not make the removal fail, so its value has gone too.
 */
function computeUnlessGone(compute: Compute, values: unknown[]): unknown {
  try {
    return compute(...values.map(orUndefined));
  } catch (error) {
    if (error instanceof TypeError && values.includes(NONE)) return NONE;
    throw error;
  }
}

/**
 * A value that is worked out from focuses of any stores. It is computed when it is read, and only
 * if one of them has changed.
 *
 * @example
 * const kiln = lay({ celsius: 900 });
 * const target = lay(1200);
 * const toGo = derive([kiln.using('celsius'), target], (now, wanted) => wanted - now);
 * toGo.get(); // => 300
 */
export function derive<Focuses extends readonly ReadFocus<unknown>[], Result>(
  focuses: readonly [...Focuses],
  compute: (...values: ValuesOf<Focuses>) => Result,
): ReadFocus<Result> {
  if (!Array.isArray(focuses)) refuseArgument('derive', 'an array of focuses', focuses);
  requireFunction('derive', compute);
  const workOut: Compute = (...values) => computeUnlessGone(compute as unknown as Compute, values);
  const inputs = Array.from(focuses, (focus) => requireReadFocus('derive', focus));
  const origins = new Set(inputs.flatMap((input) => [...(originsOf.get(input) ?? [input])]));

  // Hydration reads older state, which must not cost the current result its identity.
  const current = rememberingLast(workOut);
  const served = rememberingLast(workOut);
  const refresh = (): unknown =>
    (isServing() ? served : current)(...inputs.map((input) => input.read()));

  const watched: Watched = {
    read: () => onceInEachRead(watched, refresh),
    watch: watchingAll([...origins]),
  };
  originsOf.set(watched, origins);
  return readFocusOf(watched);
}
