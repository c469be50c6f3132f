// A write is a chain of functions, one for each step. Each goes one step in, lets the next do the
// rest, and copies its own level on the way back if anything changed.
import { editRecord } from '../data/records.js';
import { NONE } from '../model/markers.js';
import type { Change, Step, Steps, Update } from '../model/step.js';
import { isPlainObject } from '../model/values.js';
import { inContext, type Site } from './in-context.js';

/** The link of any step. */
export function stepLink(step: Step, next: Update, site: Site): Update {
  return (source, change) => {
    try {
      return step.update(source, next, change);
    } catch (error) {
      throw inContext(error, site);
    }
  };
}

/**
 * The fast link for what most steps meet: a property that a plain object has. Nothing can be
 * refused there, and a spread is the whole copy. Any other source goes to the `general` link.
 */
function propertyLink(key: PropertyKey, next: Update, general: Update): Update {
  return (source, change) => {
    if (!isPlainObject(source)) return general(source, change);
    const stored = source[key];
    if (stored === undefined) return general(source, change);

    const value = next(stored, change);
    if (value === NONE) return NONE;
    if (Object.is(value, stored)) return source;
    const copy = { ...source };
    editRecord(copy, key, value);
    return copy;
  };
}

const applyChange: Update = (focus, change) => change(focus);

/** Links steps into one update. */
export function chain(steps: Steps, operation?: string): Update {
  return steps.reduceRight((next, step, index) => {
    const general = stepLink(step, next, { steps, index, operation });
    return step.property === undefined ? general : propertyLink(step.property, next, general);
  }, applyChange);
}

/** The steps for a `set`, in which the last one may write where its focus is absent. */
export function inserting(steps: Steps): Steps {
  const last = steps.at(-1);
  const insert = last?.insert;
  if (!insert) return steps;
  const update: Step['update'] = (source, next, change) => {
    const result = last.update(source, next, change);
    return result === NONE ? insert(next(undefined, change), source) : result;
  };
  return [...steps.slice(0, -1), { ...last, update }];
}

/** Runs an update for a user, to whom a write that reached nothing is the source unchanged. */
export function applyUpdate(update: Update, change: Change, source: unknown): unknown {
  const result = update(source, change);
  return result === NONE ? source : result;
}
