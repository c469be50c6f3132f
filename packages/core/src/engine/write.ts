// A write is a chain of links, one for each step. Each link goes one step in, lets the next do the
// rest, and copies its own level on the way back if anything changed.
import { putEntry } from '../data/entries.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Change, Step, Steps, StepUpdate, Update } from '../model/step.js';
import type { Keyed } from '../model/values.js';
import { inContext, type Site } from './in-context.js';

/** The end of every chain. */
const applyChange: Update = (focus, change) => change(focus);

/** Runs the update of the step at a site, and says where that stands if it refuses. */
function updateAt(site: Site, source: unknown, next: Update, change: Change): unknown {
  try {
    return (site.steps[site.index] as Step).update(source, next, change);
  } catch (error) {
    throw inContext(error, site);
  }
}

/** The link of any step. */
export function generalLink(site: Site, next: Update): Update {
  return (source, change) => updateAt(site, source, next, change);
}

/**
 * The fast link for what most steps meet: a property that a plain object has. Nothing can be
 * refused there, and a spread is the whole copy. Anything else goes to the step's own update.
 */
function propertyLink(key: PropertyKey, site: Site, next: Update): Update {
  const isLast = next === applyChange;
  return (source, change) => {
    // This is `isPlainObject`, written out because V8 looks up an imported name on each use.
    const isPlain =
      Object.prototype.toString.call(source) === '[object Object]' &&
      Object.getPrototypeOf(source) === Object.prototype;
    const object = source as Keyed;
    const stored = isPlain ? object[key] : undefined;
    if (stored === undefined) return updateAt(site, source, next, change);

    const value = isLast ? change(stored) : next(stored, change);
    if (Object.is(value, stored)) return source;
    // The markers are symbols, and `typeof` is cheaper than comparing values of unknown type.
    if (typeof value === 'symbol') {
      if (value === NONE) return NONE;
      if (value === REMOVE) return putEntry(object, key, REMOVE);
    }
    const copy = { ...object };
    copy[key] = value;
    return copy;
  };
}

/** Links steps into one update. */
export function chain(steps: Steps, operation?: string): Update {
  return steps.reduceRight((next, { property }, index) => {
    const site = { steps, index, operation };
    return property === undefined ? generalLink(site, next) : propertyLink(property, site, next);
  }, applyChange);
}

/** The steps for a `set`, in which the last one may write where its focus is absent. */
export function inserting(steps: Steps): Steps {
  const last = steps.at(-1);
  const insert = last?.insert;
  if (!insert) return steps;
  const update: StepUpdate = (source, next, change) => {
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
