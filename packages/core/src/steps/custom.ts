// The pieces of steps that are made of the user's own functions. The casts give back the `S` and
// `A` that a list of steps forgets.
import { refuse, requireFunction } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import type { Result } from '../model/result.js';
import { COMPUTES } from '../model/roles.js';
import type { Insert, Read, StepCall, StepUpdate, Visit, Write } from '../model/step.js';
import { isObject } from '../model/values.js';

/** The functions become the step's arguments, which is what keeps it from being saved. */
export function custom(
  name: string,
  ...functions: unknown[]
): StepCall & { role: typeof COMPUTES } {
  for (const given of functions) requireFunction(name, given);
  return { name, args: functions, role: COMPUTES };
}

export const readWith =
  <S>(get: (whole: S) => unknown): Read =>
  (source) =>
    get(source as S);

export const writeWith =
  <S, A>(set: (part: A, whole: S) => S): Write =>
  (part, whole) =>
    set(part as A, whole as S);

/** Checks what a `try…` function returned. */
export function asResult(returned: unknown): Result<unknown, unknown> {
  return isObject(returned) && typeof returned.ok === 'boolean'
    ? (returned as Result<unknown, unknown>)
    : refuse('its function to return ok(value) or err(error)', returned);
}

/** Reads through a `try…` function, and explains a miss by that function's error. */
export function fallible<S>(attempt: (whole: S) => unknown): {
  read: Read;
  explain: () => unknown;
} {
  // `explain` follows the failed read at once, so the function need not run twice.
  let failure: unknown;
  return {
    read(source) {
      const result = asResult(attempt(source as S));
      failure = result.ok ? undefined : result.error;
      return result.ok ? result.value : NONE;
    },
    explain: () => failure,
  };
}

/** Calls `write` where the update found no focus. It may give `NONE`. */
export const whereAbsent =
  (write: Write): Insert =>
  (update) =>
  (source, next, change) => {
    const result = update(source, next, change);
    return result === NONE ? write(next(undefined, change), source) : result;
  };

/** Inserts through the user's setter. One that declines has made no write, and builds no parents. */
export const insertWith = <S, A>(set: (part: A, whole: S) => S): Insert =>
  whereAbsent((part, whole) => {
    const result = set(part as A, whole as S);
    return Object.is(result, whole) ? NONE : result;
  });

const isIterable = (value: unknown): value is Iterable<unknown> =>
  Boolean((value as Partial<Iterable<unknown>> | null | undefined)?.[Symbol.iterator]);

/** Visits what the user's function lists. */
export const visitWith =
  <S>(getAll: (whole: S) => unknown): Visit =>
  (source, visitor) => {
    const foci = getAll(source as S);
    if (!isIterable(foci)) refuse('its function to return an iterable', foci);
    for (const focus of foci) {
      if (visitor(focus)) return true;
    }
    return false;
  };

/** Calls the user's `modify`, and keeps the source if no focus changed, whatever that returned. */
export const updateWith =
  <S, A>(modify: (change: (part: A) => A, whole: S) => S): StepUpdate =>
  (source, next, change) => {
    const seen = { reached: false, changed: false };
    const changePart = (part: A): A => {
      const value = next(part, change);
      if (value === NONE) return part;
      seen.reached = true;
      seen.changed ||= !Object.is(value, part);
      return value as A;
    };
    const whole = modify(changePart, source as S);
    if (seen.changed) return whole;
    return seen.reached ? source : NONE;
  };
