import { readFirst } from '../../engine/read.js';
import { chain } from '../../engine/write.js';
import { LENS } from '../../model/kinds.js';
import { NONE } from '../../model/markers.js';
import { COMPUTES } from '../../model/roles.js';
import type { Change, Step, Steps } from '../../model/step.js';
import { INDEX, isObject } from '../../model/values.js';
import { guarded } from '../../steps/guarded.js';
import { prop } from '../../steps/prop.js';

/** A key of whichever member could have it: no string is indexed, and no array gets a name. */
export function ifParentExists(key: unknown): Step {
  const fitsArrays = key === 'length' || INDEX.test(String(key));
  return guarded(prop(key), (parent) => isObject(parent) && (fitsArrays || !Array.isArray(parent)));
}

/** Reads the first that has a value. A write goes there too, or else to the first that can take it. */
export function eitherOf(first: Steps, second: Steps): Step {
  const updateFirst = chain(first);
  const updateSecond = chain(second);
  return {
    name: 'compose',
    args: [],
    kind: LENS,
    role: COMPUTES,
    read(source) {
      const value = readFirst(first, source);
      return value === undefined ? readFirst(second, source) : value;
    },
    update(source, next, change) {
      const rest: Change = (focus) => next(focus, change);
      if (readFirst(first, source) !== undefined) return updateFirst(source, rest);
      if (readFirst(second, source) !== undefined) return updateSecond(source, rest);
      const written = updateFirst(source, rest);
      return written === NONE ? updateSecond(source, rest) : written;
    },
  };
}
