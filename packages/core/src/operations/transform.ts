import { refuseArgument } from '../errors/refuse.js';
import { MAX_STEPS } from '../model/limits.js';
import { stepsOfPath } from '../steps/table.js';
import type { PathKeys } from '../types/path-keys.js';
import type { PathValue, ValidPath } from '../types/path.js';
import type { Replaced } from '../types/replaced.js';
import { writeWithPaths } from './modify-with-path.js';

/**
 * A write that may change the type. The result's type is that of the source, with the places that
 * the path text names replaced. The function also gets the keys of each.
 *
 * The new type keeps `readonly`, optional keys, tuples and unions. Where only some elements change,
 * as with `tracks[0]`, the elements have either type. The function is also called for an optional
 * key that is missing: to skip `null` and `undefined`, end the path with `?`.
 *
 * @example
 * const log = { entries: [{ day: '2026-03-09' }] };
 * const dated = transform(log, 'entries[*].day', (day) => new Date(day));
 * dated.entries.map(({ day }) => day.getUTCFullYear()); // => [2026]
 */
export function transform<S, Path extends string, Other>(
  source: S,
  // While `S` is still unknown, only a member that is surely text lets a template keep its type.
  path: ValidPath<S, Path> | Extract<Path, ''>,
  change: (value: PathValue<S, Path>, path: PathKeys<S, Path>) => Other,
): Replaced<S, Path, Other> {
  const steps = stepsOfPath(path);
  if (steps.length > MAX_STEPS) refuseArgument('transform', `at most ${MAX_STEPS} steps`, path);
  return writeWithPaths('transform', steps, change, source) as Replaced<S, Path, Other>;
}
