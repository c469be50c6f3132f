// Steps that stay where they are, and look at the value.
import { propertyReader } from '../data/lookup.js';
import { isObject } from '../data/shape.js';
import { FIXED, HOLDS_DATA, LENS, PRISM, TESTS } from '../engine/flags.js';
import { behaviour, NONE, type Behaviour, type Change, type Visitor } from '../engine/step.js';
import { callable } from '../errors/refuse.js';

const present: Change = (source) => source ?? NONE;

const passing = (flags: number, test: Visitor): Behaviour =>
  behaviour(flags, NONE, (source) => (test(source) ? source : NONE));

/** Whether a value is an object with `expected` under `key`. A missing key counts as `undefined`. */
export function hasValue(key: unknown, expected: unknown): Visitor {
  const read = propertyReader(key);
  return (source) => {
    const value = isObject(source) ? read(source) : read;
    return Object.is(value === NONE ? undefined : value, expected);
  };
}

export const defined = (): Behaviour => behaviour(PRISM | TESTS | FIXED, NONE, present);

export const orElse = (fallback: unknown): Behaviour =>
  behaviour(LENS | HOLDS_DATA, fallback, present);

export const when = (test: Visitor): Behaviour => passing(PRISM | TESTS, callable(test, 'when'));

export const narrow = (keyOrGuard: unknown, ...value: unknown[]): Behaviour =>
  passing(
    PRISM | TESTS | FIXED,
    value.length ? hasValue(keyOrGuard, value[0]) : callable(keyOrGuard as Visitor, 'narrow'),
  );
