import { inContext, placeOf } from '../errors/in-context.js';
import { callable, refuse } from '../errors/refuse.js';
import { err, ok } from '../result.js';
import { MANY, ONE_WAY, PARTIAL, READ_ONLY, SELECTS, TESTS, WRITE_ONLY } from './flags.js';
import { readAll, visitFrom } from './read.js';
import { identity, REMOVE, type Change, type Step, type Steps } from './step.js';
import { write } from './write.js';

export type Operation = (first: never, ...rest: never[]) => unknown;
type Bind = (steps: Steps, operation: string) => Operation;

/** An operation that a step rules out throws when it is called, not when it is looked at. */
const unsupported =
  (steps: Steps, operation: string, index: number): Operation =>
  () => {
    throw inContext({ message: ` has no ${operation}`, operation: '' }, steps, index, operation);
  };

const unless =
  (forbidden: number, bind: Bind): Bind =>
  (steps, operation) => {
    const index = steps.findIndex((step) => step.flags & forbidden);
    return index < 0 ? bind(steps, operation) : unsupported(steps, operation, index);
  };

/** Counts the arguments, because `undefined` is a source like any other. */
const writer =
  (toChange: (argument: never, operation: string) => Change): Bind =>
  (steps, operation) =>
  (argument, ...rest) => {
    const change = toChange(argument, operation);
    const run: Change = (source) => write(steps, operation, change, source);
    return rest.length ? run(rest[0]) : run;
  };

const errorAt = (steps: Steps, index: number): unknown =>
  (steps[index]?.explain ?? identity)({ _type: 'Miss', ...placeOf(steps, index), index });

const readOne =
  (onFocus: Change, onError: Change): Bind =>
  (steps, operation) =>
  (source) =>
    visitFrom(steps, operation, onFocus, (index) => onError(errorAt(steps, index)), 0, source);

// Only a reversed step can miss here.
const read = readOne(identity, (error) => refuse('no error', error));
const tryRead = readOne(ok, err);

const backwards = (bind: Bind): Bind =>
  unless(ONE_WAY, (steps, operation) =>
    bind(steps.map((step) => step.reverse as Step).reverse(), operation),
  );

/** For each operation, the flags that rule it out and how it runs on a list of steps. */
export const operations = {
  get: unless(PARTIAL, read),
  tryGet: unless(MANY, tryRead),
  preview: unless(
    WRITE_ONLY,
    (steps, operation) => (source) => readAll(steps, operation, source, 1)[0],
  ),
  getAll: unless(WRITE_ONLY, (steps, operation) => (source) => readAll(steps, operation, source)),
  set: unless(
    READ_ONLY,
    writer((value) => () => value),
  ),
  modify: unless(READ_ONLY | WRITE_ONLY, writer(callable)),
  remove: unless(READ_ONLY | WRITE_ONLY, (steps, operation) => {
    const index = steps.findLastIndex((step) => !(step.flags & TESTS));
    return (steps[index]?.flags ?? 0) & SELECTS
      ? (source) => write(steps, operation, () => REMOVE, source)
      : unsupported(steps, operation, index);
  }),
  reverseGet: backwards(read),
  tryReverseGet: backwards(tryRead),
};
