// Steps made of the user's own functions.
import { isObject } from '../data/shape.js';
import {
  behaviour,
  NONE,
  type Behaviour,
  type Change,
  type Step,
  type Visit,
} from '../engine/step.js';
import { callable, refuse } from '../errors/refuse.js';
import type { Result } from '../result.js';

/** The functions become the step's arguments, which is what keeps it from being saved. */
export function customStep(name: string, functions: readonly unknown[], made: Behaviour): Step {
  return { ...made, name, args: functions.map((given) => callable(given, name)) };
}

export function asResult(returned: unknown): Result<unknown, unknown> {
  return isObject(returned) && typeof returned.ok === 'boolean'
    ? (returned as Result<unknown, unknown>)
    : refuse('its function to return ok(value) or err(error)', returned);
}

/** A read through a `try…` function. */
export function fallible(flags: number, attempt: Change, write?: Step['write']): Behaviour {
  // `explain` follows the failed read at once, so the function need not run twice.
  let failure: unknown;
  const read: Change = (source) => {
    const result = asResult(attempt(source));
    failure = result.ok ? undefined : result.error;
    return result.ok ? result.value : NONE;
  };
  return { ...behaviour(flags, NONE, read, write), explain: () => failure };
}

/** Calls the user's setter. An insert that it declines is no write, and builds no parents. */
export const writeWith =
  (set: (value: unknown, source: unknown) => unknown): Step['write'] =>
  (value, source, stored) => {
    const whole = set(value, source);
    return stored === NONE && Object.is(whole, source) ? NONE : whole;
  };

export const visitWith =
  (getAll: Change): Visit =>
  (source, visitor) => {
    const foci = getAll(source) as Partial<Iterable<unknown>> | null | undefined;
    if (!foci?.[Symbol.iterator]) refuse('its function to return an iterable', foci);
    for (const focus of foci as Iterable<unknown>) if (visitor(focus)) return true;
    return false;
  };

/** Calls the user's `modify`, and keeps the source if no focus changed, whatever that returned. */
export const updateWith =
  (modify: (change: Change, source: unknown) => unknown): NonNullable<Step['update']> =>
  (source, change) => {
    const seen = { reached: false, changed: false };
    const whole = modify((focus) => {
      const next = change(focus);
      if (next === NONE) return focus;
      seen.reached = true;
      seen.changed ||= !Object.is(next, focus);
      return next;
    }, source);
    return seen.changed ? whole : seen.reached ? source : NONE;
  };
