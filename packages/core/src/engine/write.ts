// A write is a chain of links, one for each step. Each link goes one step in, lets the next do the
// rest, and copies its own level on the way back if anything changed.
import { putEntry } from '../data/entries.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Change, Site, Step, Steps, Update } from '../model/step.js';
import type { Keyed } from '../model/values.js';
import { inContext } from './in-context.js';

/** The end of every chain. */
const applyChange: Update = (focus, change) => change(focus);

/**
 * The link of one step. It does the usual case itself: a property that a plain object has, where a
 * spread is the whole copy. Anything else goes to the step's own update.
 */
function link(step: Step, site: Site, next: Update): Update {
  const name = step.plainKey;
  const isLast = next === applyChange;
  return (source, change, key) => {
    try {
      // This is `isPlainObject`, written out because V8 looks up an imported name on each use.
      const stored =
        name !== undefined &&
        Object.prototype.toString.call(source) === '[object Object]' &&
        Object.getPrototypeOf(source) === Object.prototype
          ? (source as Keyed)[name]
          : undefined;
      if (stored === undefined) return step.update(source, next, change);

      const value = isLast ? change(stored) : next(stored, change);
      if (Object.is(value, stored)) return source;
      // The markers are symbols, and `typeof` is cheaper than comparing values of unknown type.
      if (typeof value === 'symbol') {
        if (value === NONE) return NONE;
        if (value === REMOVE) return putEntry(source, name, REMOVE);
      }
      const copy = { ...(source as Keyed) };
      copy[name as PropertyKey] = value;
      return copy;
    } catch (error) {
      throw inContext(error, site, source, key);
    }
  };
}

/** Links steps into one update. Errors count all the steps, even if the chain starts at a later one. */
export function chain(steps: Steps, operation?: string, start = 0): Update {
  let update = applyChange;
  for (let index = steps.length - 1; index >= start; index--) {
    update = link(steps[index] as Step, [steps, index, operation], update);
  }
  return update;
}

/** The steps for a `set`, in which the last one may write where its focus is absent. */
export function inserting(steps: Steps): Steps {
  return steps.map((step, index) =>
    step.insert && index === steps.length - 1
      ? { ...step, update: step.insert(step.update) }
      : step,
  );
}

/** Runs an update for a user, to whom a write that reached nothing is the source unchanged. */
export function applyUpdate(update: Update, change: Change, source: unknown): unknown {
  const result = update(source, change);
  return result === NONE ? source : result;
}
