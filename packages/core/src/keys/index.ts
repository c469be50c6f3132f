// For those who write bindings: paths as lists of keys, which need no optic, and the keys of rows.
import { countsFromEnd } from '../data/entries.js';
import { putPathKey, readPathKey, requirePathKey, requirePathKeys } from '../data/path-keys.js';
import { advanceOne, follow, keysBelow } from '../engine/cursor.js';
import { wholeError } from '../engine/in-context.js';
import { isRefusal, refuseArgument } from '../errors/refuse.js';
import { show } from '../errors/show.js';
import { stepsIn } from '../model/brands.js';
import { SINGLE } from '../model/kinds.js';
import { MAX_STEPS } from '../model/limits.js';
import { orUndefined } from '../model/markers.js';
import { parsePath } from '../path/parse.js';
import { printKey } from '../path/print.js';
import type { PartialGetter } from '../types/named-kinds.js';

export { pairRows, type PairOptions } from '../identity/pair-rows.js';
export { rowIdOf, rowKeyAt } from '../identity/row-key.js';
export { sameData } from '../identity/same-data.js';
export { pathRulesOf, type PathRules } from './path-rules.js';

/** Runs what a path does with one of its keys, and says where that stands if it refuses. */
function atKey<T>(
  operation: string,
  keys: readonly unknown[],
  index: number,
  run: (key: unknown) => T,
): T {
  requirePathKey(keys[index]);
  try {
    return run(keys[index]);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw wholeError(error, operation, index, {
      path: printKeys(keys),
      step: printKeys([keys[index]]),
      at: keys.slice(0, index),
    });
  }
}

/**
 * The keys that path text names, or `undefined` if it has `[*]` or a negative index.
 *
 * @example
 * parseKeys('shelves[2]?.label'); // => ['shelves', 2, 'label']
 */
export function parseKeys(path: string): (string | number)[] | undefined {
  const segments = parsePath(path);
  if (segments.length > MAX_STEPS) refuseArgument('focus', `at most ${MAX_STEPS} steps`, path);
  const isFixed = segments.every(({ name, args }) => name !== 'each' && !countsFromEnd(args[0]));
  return isFixed ? segments.flatMap(({ args }) => args as (string | number)[]) : undefined;
}

/**
 * Path text for some keys.
 *
 * @example
 * printKeys(['shelves', 2, 'a.b']); // => 'shelves[2]["a.b"]'
 */
export const printKeys = (keys: readonly unknown[]): string =>
  keys
    .map((key) =>
      typeof key === 'string' || typeof key === 'number' ? printKey(key) : `[key(${show(key)})]`,
    )
    .join('')
    .replace(/^\./, '');

/**
 * As `fromPath(keys).get(source)`.
 *
 * @example
 * getByKeys(['shelves', 0], { shelves: ['jam'] }); // => 'jam'
 */
export function getByKeys(keys: readonly unknown[], source: unknown): unknown {
  requirePathKeys(keys);
  return keys.reduce(
    (parent, _, index) => atKey('get', keys, index, (key) => orUndefined(readPathKey(parent, key))),
    source,
  );
}

/**
 * As `fromPath(keys).set(value, source)`.
 *
 * @example
 * setByKeys(['shelves', 0], 'jam', {}); // => { shelves: ['jam'] }
 */
export function setByKeys<S>(keys: readonly unknown[], value: unknown, source: S): S {
  requirePathKeys(keys);
  const setFrom = (index: number, parent: unknown): unknown =>
    index === keys.length
      ? value
      : atKey('set', keys, index, (key) => {
          const stored = readPathKey(parent, key);
          const part = setFrom(index + 1, orUndefined(stored));
          return Object.is(part, stored) ? parent : putPathKey(parent, key, part);
        });
  return setFrom(0, source) as S;
}

/**
 * For those who write bindings, such as a form library; an application uses `locate`. It gives the
 * keys that lead to an optic's one focus, if that is there. With `below`, it goes on by those keys.
 *
 * @example
 * locateKeys(optic<string[]>().at(-1), ['jam', 'tea']); // => [1]
 */
export function locateKeys<S, A, E>(
  optic: PartialGetter<S, A, E>,
  source: S,
  below: readonly unknown[] = [],
): unknown[] | undefined {
  const steps = stepsIn(optic);
  if (!steps?.every(({ kind }) => kind & SINGLE))
    refuseArgument('locateKeys', 'an optic with one focus at most', optic);
  // If a step refuses the data, the optic's own read says which.
  optic.preview(source);
  const [found] = follow(steps, { value: source }, advanceOne);
  return found && keysBelow(found, below);
}
