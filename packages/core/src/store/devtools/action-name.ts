// A store has no actions, so each change is named for the paths that it touched.
import { isJsonArray, isJsonObject, memberOf } from '../../json/values.js';
import { printKeys } from '../../path/print.js';

type Path = readonly unknown[];

const MAX_PATHS = 3;
/** The most keys in a path. This limit also ends the walk of a cycle. */
const MAX_DEPTH = 12;

type Pair = readonly [key: unknown, before: unknown, after: unknown];

/** The parts of two containers side by side, if their keys mean the same in both. */
function pairsOf(before: unknown, after: unknown): Pair[] | undefined {
  if (isJsonArray(before) && isJsonArray(after) && before.length === after.length) {
    return Array.from(after, (element, index) => [index, before[index], element]);
  }
  if (!isJsonObject(before) || !isJsonObject(after)) return undefined;
  const keys = new Set([...Object.keys(before), ...Object.keys(after)]);
  return [...keys].map((key) => [key, memberOf(before, key), memberOf(after, key)]);
}

/** The paths that changed. More than a few in one container give the path of that container. */
function changedPaths(before: unknown, after: unknown, path: Path): Path[] {
  const pairs = path.length < MAX_DEPTH ? pairsOf(before, after) : undefined;
  const changed = pairs?.filter(([, old, fresh]) => !Object.is(old, fresh)) ?? [];
  const isRoot = path.length === 0;
  if (changed.length === 0 || (changed.length > MAX_PATHS && !isRoot)) return [path];
  if (changed.length > MAX_PATHS) return changed.map(([key]) => [key]);
  const paths = changed.flatMap(([key, old, fresh]) => changedPaths(old, fresh, [...path, key]));
  return paths.length > MAX_PATHS && !isRoot ? [path] : paths;
}

export function actionName(before: unknown, after: unknown): string {
  const paths = changedPaths(before, after, []);
  const named = paths.slice(0, MAX_PATHS).map((path) => printKeys(path) || '(all)');
  const more = paths.length - named.length;
  return named.join(', ') + (more > 0 ? ` and ${more} more` : '');
}
