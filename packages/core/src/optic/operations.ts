import { atSite, placeOf } from '../engine/in-context.js';
import { propertyPathReader, readAll, readFirst, visitFoci } from '../engine/read.js';
import { applyUpdate, chain, inserting } from '../engine/write.js';
import { Refusal, refuse, requireFunction } from '../errors/refuse.js';
import {
  firstUnable,
  READS,
  REVERSES,
  SINGLE,
  TOTAL,
  TRAVERSAL,
  WRITES,
  type Abilities,
} from '../model/kinds.js';
import { REMOVE } from '../model/markers.js';
import { err, ok } from '../model/result.js';
import { SELECTS, TESTS } from '../model/roles.js';
import type { Change, Read, SingleStep, Steps, Update } from '../model/step.js';
import type { OperationName } from '../types/member-names.js';

export type Updater = (source: unknown) => unknown;

/** Writes at once if it is given a source, and otherwise gives an `Updater`. */
export type Writer<Argument> = (argument: Argument, ...source: [] | [source: unknown]) => unknown;

/**
 * Prepares an operation for some steps, once, so that it can then run any number of times.
 * `operation` is its name in errors, which the store and `/pointfree` spell their own way.
 */
type Bind<Run> = (steps: Steps, operation: string) => Run;

/** An operation that a step rules out throws when it is called, not when it is looked at. */
export const unsupported = (steps: Steps, index: number, operation: string) => (): never => {
  throw atSite(new Refusal(`has no ${operation}`), [steps, index, operation]);
};

/** An operation that only optics with the `needed` abilities have. */
/* @__NO_SIDE_EFFECTS__ */
const needing =
  <Run>(needed: Abilities, bind: Bind<Run>): Bind<Run> =>
  (steps, operation) => {
    const index = firstUnable(steps, needed);
    return index < 0 ? bind(steps, operation) : (unsupported(steps, index, operation) as Run);
  };

/** Writes now, or gives an `Updater`. It counts the arguments, as `undefined` is a source too. */
function nowOrLater(update: Update, change: Change, given: [] | [source: unknown]): unknown {
  if (given.length > 0) return applyUpdate(update, change, given[0]);
  return (source: unknown) => applyUpdate(update, change, source);
}

/** The step whose focus `remove` deletes. Tests after it only decide whether to. */
export const indexOfRemoved = (steps: Steps): number =>
  steps.findLastIndex((step) => step.role !== TESTS);

/** Why a step found nothing: a `Miss`, or the user's own error. */
function errorAt(steps: Steps, index: number): unknown {
  const miss = { _type: 'Miss', ...placeOf(steps, index), index };
  const explain = steps[index]?.explain;
  return explain ? explain(miss) : miss;
}

/** Reads an optic with one focus at most, and gives what one of two functions makes of the outcome. */
/* @__NO_SIDE_EFFECTS__ */
const readingOne =
  (onFocus: (focus: unknown) => unknown, onError: (error: unknown) => unknown): Bind<Read> =>
  (steps, operation) =>
  (source) =>
    visitFoci(steps, source, operation, onFocus, (index) => onError(errorAt(steps, index)));

// `get` has a focus in every source, so only `reverseGet` can meet this refusal.
const reader = readingOne(
  (focus) => focus,
  (error) => refuse('no error', error),
);
const tryReader = readingOne(ok, err);

/* @__NO_SIDE_EFFECTS__ */
const backwards = (bind: Bind<Read>): Bind<Read> =>
  needing(REVERSES, (steps, operation) =>
    bind(steps.map((step) => step.reversed as SingleStep).reverse(), operation),
  );

export const bindGet = needing<Read>(TOTAL, (steps, operation) => {
  const general = reader(steps, operation);
  const keys = steps.map((step) => step.plainKey);
  return keys.every((key) => key !== undefined) ? propertyPathReader(keys, general) : general;
});

/** What each other operation needs of an optic, and how it runs. */
export const OPERATIONS = {
  set: needing<Writer<unknown>>(WRITES, (steps, operation) => {
    const update = chain(inserting(steps), operation);
    return (value, ...source) => nowOrLater(update, () => value, source);
  }),

  modify: needing<Writer<Change>>(TRAVERSAL, (steps, operation) => {
    const update = chain(steps, operation);
    return (change, ...source) => {
      requireFunction(operation, change);
      return nowOrLater(update, change, source);
    };
  }),

  remove: needing<Updater>(TRAVERSAL, (steps, operation) => {
    const index = indexOfRemoved(steps);
    if (steps[index]?.role !== SELECTS) return unsupported(steps, index, operation);
    const update = chain(steps, operation);
    return (source) => applyUpdate(update, () => REMOVE, source);
  }),

  preview: needing<Read>(
    READS,
    (steps, operation) => (source) => readFirst(steps, source, operation),
  ),
  getAll: needing<Read>(READS, (steps, operation) => (source) => readAll(steps, source, operation)),
  tryGet: needing(SINGLE, tryReader),
  reverseGet: backwards(reader),
  tryReverseGet: backwards(tryReader),
} satisfies Record<Exclude<OperationName, 'get'>, Bind<unknown>>;
