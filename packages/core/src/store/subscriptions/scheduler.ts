// Tells subscribers of changes: after the outermost batch, and never inside one another.
import { OpticError } from '../../errors/optic-error.js';

/** Looks at its value, and calls its listener if that changed. */
export interface Subscriber {
  (): void;
  /** Runs at each write, even inside a batch. It may only read. */
  onSchedule?: () => void;
}

/** Rounds of listeners that write in answer to writes. */
const MAX_ROUNDS = 100_000;

/** The subscribers of this round, and of the next. */
let due = new Set<Subscriber>();
let waiting = new Set<Subscriber>();
/** How many batches are running, one inside another. */
let depth = 0;
let updatesEnded = 0;

/** A number that stays the same through one outermost batch, with all that its listeners write. */
export const currentUpdate = (): number => updatesEnded;

export function schedule(subscriber: Subscriber): void {
  waiting.add(subscriber);
  subscriber.onSchedule?.();
}

export function unschedule(subscriber: Subscriber): void {
  due.delete(subscriber);
  waiting.delete(subscriber);
}

/** Runs every subscriber even if some throw, and adds what they throw to `errors`. */
function deliver(errors: unknown[]): void {
  for (let round = 0; waiting.size > 0; round++) {
    const emptied = due;
    due = waiting;
    waiting = emptied;
    if (round === MAX_ROUNDS) {
      errors.push(
        new OpticError(`Listeners still write to each other after ${MAX_ROUNDS} rounds`, {
          operation: 'reflect',
        }),
      );
      due.clear();
      return;
    }
    for (const subscriber of due) {
      try {
        subscriber();
      } catch (error) {
        errors.push(error);
      }
    }
    due.clear();
  }
}

/**
 * Runs a function, and tells listeners only afterwards, once each, in every store. Reads inside it
 * see its writes at once. If it throws, the writes so far stay.
 *
 * @example
 * const count = lay(0);
 * const heard: number[] = [];
 * count.reflect((n) => heard.push(n));
 * batch(() => [1, 2, 3].forEach(count.set));
 * heard; // => [3]
 */
export function batch<Result>(run: () => Result): Result {
  const errors: unknown[] = [];
  let result: Result | undefined;
  depth++;
  try {
    result = run();
  } catch (error) {
    errors.push(error);
  }
  // The batch stays open while listeners run, so that their own writes wait for the next round.
  if (depth === 1) {
    deliver(errors);
    updatesEnded++;
  }
  depth--;
  if (errors.length > 1) {
    throw new AggregateError(errors, `${errors.length} errors in one update of a store`);
  }
  if (errors.length > 0) throw errors[0];
  return result as Result;
}
