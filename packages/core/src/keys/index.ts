// Paths as lists of keys. It runs the steps of `fromPath`, but leaves out the optic and its methods.
import { countsFromEnd } from '../data/entries.js';
import { readFirst } from '../engine/read.js';
import { applyUpdate, chain } from '../engine/write.js';
import { refuseArgument } from '../errors/refuse.js';
import { MAX_STEPS } from '../model/limits.js';
import { parsePath } from '../path/parse.js';
import { printPath } from '../path/print.js';
import { creatingKeys } from '../steps/key.js';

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
export const printKeys = (keys: readonly unknown[]): string => printPath(creatingKeys(keys));

/**
 * As `fromPath(keys).get(source)`.
 *
 * @example
 * getByKeys(['shelves', 0], { shelves: ['jam'] }); // => 'jam'
 */
export const getByKeys = (keys: readonly unknown[], source: unknown): unknown =>
  readFirst(creatingKeys(keys), source, 'get');

/**
 * As `fromPath(keys).set(value, source)`.
 *
 * @example
 * setByKeys(['shelves', 0], 'jam', {}); // => { shelves: ['jam'] }
 */
export const setByKeys = <S>(keys: readonly unknown[], value: unknown, source: S): S =>
  applyUpdate(chain(creatingKeys(keys), 'set'), () => value, source) as S;
