import { INDEX, isObject } from '../../data/shape.js';
import { LENS } from '../../engine/flags.js';
import { readAll } from '../../engine/read.js';
import { behaviour, NONE, type Step, type Steps } from '../../engine/step.js';
import { updateFrom } from '../../engine/write.js';
import { guarded } from '../../steps/guarded.js';
import { makeStep } from '../../steps/table.js';

/** A key of whichever member could have it: no string is indexed, and no array gets a name. */
export function ifParentExists(key: unknown): Steps {
  const fitsArrays = key === 'length' || INDEX.test(String(key));
  const isParent = (value: unknown): boolean =>
    isObject(value) && (fitsArrays || !Array.isArray(value));
  return [guarded(makeStep('prop', key), isParent)];
}

/** Reads the first that has a value. A write goes there too, or else to the first that can take it. */
export function eitherOf(first: Steps, second: Steps): Step {
  const answer = (source: unknown): readonly [Steps, unknown] | undefined => {
    for (const steps of [first, second]) {
      const [value] = readAll(steps, '', source);
      if (value !== undefined) return [steps, value];
    }
    return undefined;
  };
  return {
    ...behaviour(LENS, NONE, (source) => answer(source)?.[1]),
    update(source, change) {
      const answering = answer(source)?.[0];
      const written = updateFrom(answering ?? first, '', change, 0, source);
      return written === NONE && !answering ? updateFrom(second, '', change, 0, source) : written;
    },
    name: 'compose',
    args: [],
  };
}
