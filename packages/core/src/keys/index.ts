// Paths as lists of keys. It runs the steps of `fromPath`, but leaves out the optic and its methods.
import { countsFromEnd } from '../data/entries.js';
import { generalLink } from '../engine/write.js';
import { refuseArgument } from '../errors/refuse.js';
import { SINGLE } from '../model/kinds.js';
import { MAX_STEPS } from '../model/limits.js';
import { stepsIn, type Update } from '../model/step.js';
import { advanceOne, follow, keysOf } from '../operations/cursor.js';
import { parsePath } from '../path/parse.js';
import { printPath } from '../path/print.js';
import { creatingKeys } from '../steps/key.js';
import type { PartialGetter } from '../types/named-kinds.js';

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
  printPath(keys.map((key) => ({ name: 'key', args: [key] })));

/**
 * As `fromPath(keys).get(source)`.
 *
 * @example
 * getByKeys(['shelves', 0], { shelves: ['jam'] }); // => 'jam'
 */
export const getByKeys = (keys: readonly unknown[], source: unknown): unknown =>
  follow(creatingKeys(keys), { value: source }, advanceOne, 'get')[0]?.value;

/**
 * As `fromPath(keys).set(value, source)`.
 *
 * @example
 * setByKeys(['shelves', 0], 'jam', {}); // => { shelves: ['jam'] }
 */
export function setByKeys<S>(keys: readonly unknown[], value: unknown, source: S): S {
  const steps = creatingKeys(keys);
  const given = (): unknown => value;
  const update = steps.reduceRight<Update>(
    (next, _, index) => generalLink({ steps, index, operation: 'set' }, next),
    given,
  );
  return update(source, given) as S;
}

/**
 * As `locate`, for an optic with one focus at most: the keys that lead to it, if it is there. With
 * `below`, it goes on by those keys.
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
  const [found] = follow(
    [...steps, ...creatingKeys(below)],
    { value: source },
    advanceOne,
    'locate',
  );
  return found && keysOf(found);
}
