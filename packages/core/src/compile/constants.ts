import { copyPlainArray } from '../data/arrays.js';
import { withPrototypeOf } from '../data/container.js';
import { putEntry } from '../data/entries.js';
import { copyWideRecord, MAX_SPREAD_KEYS } from '../data/records.js';
import { inContext } from '../engine/in-context.js';
import { generalLink, inserting } from '../engine/write.js';
import { requireFunction } from '../errors/refuse.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Step, Steps, Update } from '../model/step.js';

/** A generated function: one step and all that follow it. */
type Link = Update;

/** Makes the link with which the engine runs one step between generated ones. */
type HandOver = (index: number, operation: string, next: Link) => Link;

const handOverRead =
  (steps: Steps): HandOver =>
  (index, operation, next) => {
    const step = steps[index] as Step;
    return (source, visitor) => {
      try {
        if (step.visit) return step.visit(source, (focus) => next(focus, visitor));
        const focus = step.read(source);
        return focus === NONE ? undefined : next(focus, visitor);
      } catch (error) {
        throw inContext(error, { steps, index, operation });
      }
    };
  };

function handOverWrite(steps: Steps): HandOver {
  const stepsOfSet = inserting(steps);
  return (index, operation, next) =>
    generalLink({ steps: operation === 'set' ? stepsOfSet : steps, index, operation }, next);
}

/** The constants that hold the arguments of a step. */
export const argumentNames = (index: number): { first: string; second: string } => ({
  first: `first${index}`,
  second: `second${index}`,
});

/** All that the generated code for some steps can name. */
export function constantsFor(steps: Steps): Record<string, unknown> {
  const constants: Record<string, unknown> = {
    NONE,
    REMOVE,
    MAX_SPREAD_KEYS,
    copyPlainArray,
    copyWideRecord,
    putEntry,
    withPrototypeOf,
    requireFunction,
    is: Object.is,
    isArray: Array.isArray,
    keysOf: Object.keys,
    getPrototypeOf: Object.getPrototypeOf,
    objectPrototype: Object.prototype,
    arrayPrototype: Array.prototype,
    toStringTag: Symbol.toStringTag,
    handOver: { read: handOverRead(steps), write: handOverWrite(steps) },
  };
  for (const [index, { args }] of steps.entries()) {
    const { first, second } = argumentNames(index);
    constants[first] = args[0];
    constants[second] = args[1];
  }
  return constants;
}
