// The operations that write.
import { applyUpdate, chain, inserting } from '../engine/write.js';
import { requireFunction } from '../errors/refuse.js';
import { REMOVE } from '../model/markers.js';
import type { Change, Update } from '../model/step.js';
import { needing, unsupported, type Bind } from './bind.js';

export type Updater = (source: unknown) => unknown;

/** Writes at once if it is given a source, and otherwise gives an `Updater`. */
export type Writer<Argument> = (argument: Argument, ...source: [] | [source: unknown]) => unknown;

/** The arguments are counted, because `undefined` is a source like any other. */
function nowOrLater(update: Update, change: Change, given: [] | [source: unknown]): unknown {
  if (given.length > 0) return applyUpdate(update, change, given[0]);
  return (source: unknown) => applyUpdate(update, change, source);
}

export const bindSet: Bind<Writer<unknown>> = needing(['write'], (steps, operation) => {
  const update = chain(inserting(steps), operation);
  const set: Writer<unknown> = (value, ...source) => nowOrLater(update, () => value, source);
  return set;
});

export const bindModify: Bind<Writer<Change>> = needing(['read', 'write'], (steps, operation) => {
  const update = chain(steps, operation);
  const modify: Writer<Change> = (change, ...source) => {
    requireFunction(operation, change);
    return nowOrLater(update, change, source);
  };
  return modify;
});

export const bindRemove: Bind<Updater> = needing(['read', 'write'], (steps, operation) => {
  // Tests at the end only decide whether to remove what the step before them selected.
  const index = steps.findLastIndex((step) => step.role !== 'tests');
  if (steps[index]?.role !== 'selects') return unsupported(steps, index, operation);
  const update = chain(steps, operation);
  return (source: unknown) => applyUpdate(update, () => REMOVE, source);
});
