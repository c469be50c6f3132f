import { addToGroup } from '../model/groups.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Entry } from '../model/step.js';
import { isMap, SET_TAG, tagOf } from '../model/values.js';
import { copierOf } from './container-of.js';
import { readPathKey } from './path-keys.js';

type Path = readonly unknown[];

/** The source without what lies at some paths. They all go at once, so that no index shifts. */
export function removePaths(source: unknown, paths: readonly Path[], depth = 0): unknown {
  const isSet = tagOf(source) === SET_TAG;
  const byKey = new Map<unknown, Path[]>();
  for (const path of paths) {
    const given = path[depth];
    // In an array or record, `0` and `'0'` are one place.
    const key = typeof given === 'number' && !isSet && !isMap(source) ? String(given) : given;
    addToGroup(byKey, key, path);
  }

  const edits = [...byKey].flatMap(([key, group]): Entry[] => {
    const stored = isSet ? key : readPathKey(source, key);
    if (stored === NONE) return [];
    const endsHere = group.some((path) => path.length === depth + 1);
    const value = endsHere ? REMOVE : removePaths(stored, group, depth + 1);
    return Object.is(value, stored) ? [] : [[key, value]];
  });
  return edits.length > 0 ? copierOf(source)(source, edits) : source;
}
