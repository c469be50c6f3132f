import { copyPlainArray } from '../data/arrays.js';
import { withPrototypeOf } from '../data/container.js';
import { putEntry } from '../data/entries.js';
import { copyWideRecord, MAX_SPREAD_KEYS } from '../data/records.js';
import { inContext } from '../engine/in-context.js';
import { inserting } from '../engine/write.js';
import { requireFunction } from '../errors/refuse.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Step, Steps, Update } from '../model/step.js';

/** Makes the call with which a generated function has a step run itself, and go on to `next`. */
type HandOver = (index: number, operation: string, next: Update) => Update;

const handOverRead =
  (steps: Steps): HandOver =>
  (index, _, next) => {
    const step = steps[index] as Step;
    return (source, visitor) => {
      if (step.visit) return step.visit(source, (focus, key) => next(focus, visitor, key));
      const focus = step.read(source);
      return focus === NONE ? undefined : next(focus, visitor);
    };
  };

function handOverWrite(steps: Steps): HandOver {
  const stepsOfSet = inserting(steps);
  return (index, operation, next) => {
    const step = (operation === 'set' ? stepsOfSet : steps)[index] as Step;
    return (source, change) => step.update(source, next, change);
  };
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
    inContext,
    steps,
    is: Object.is,
    isArray: Array.isArray,
    keysOf: Object.keys,
    getPrototypeOf: Object.getPrototypeOf,
    objectPrototype: Object.prototype,
    arrayPrototype: Array.prototype,
    toStringTag: Symbol.toStringTag,
    handOver: { reading: handOverRead(steps), writing: handOverWrite(steps) },
  };
  for (const [index, { args }] of steps.entries()) {
    const { first, second } = argumentNames(index);
    constants[first] = args[0];
    constants[second] = args[1];
  }
  return constants;
}
