// Tells subscribers of changes: after the outermost batch, and never inside one another.
import { OpticError } from '../../errors/optic-error.js';

/** Looks at its value, and calls its listener if that changed. */
export interface Subscriber {
  run(): void;
  /** Runs at each write, even inside a batch. It may only read. */
  onSchedule?(): void;
  /** The last round that it is queued for. Only the scheduler changes it. */
  round: number;
}

export const NOT_QUEUED = -1;

export const subscriberOf = (run: () => void): Subscriber => ({ run, round: NOT_QUEUED });

/** Rounds of listeners that write in answer to writes. */
const MAX_ROUNDS = 100_000;

/** The subscribers of the next round. */
let queue: Subscriber[] = [];
let nextRound = 0;
/** How many batches are running, one inside another. */
let depth = 0;
let updatesEnded = 0;

/**
 * For those who write bindings: a number that stays the same through one outermost batch, with all
 * that its listeners write.
 *
 * @example
 * batch(() => currentBatch() === batch(currentBatch)); // => true
 */
export const currentBatch = (): number => updatesEnded;

export const isBatching = (): boolean => depth > 0;

export function schedule(subscriber: Subscriber): void {
  if (subscriber.round !== nextRound) {
    subscriber.round = nextRound;
    queue.push(subscriber);
  }
  subscriber.onSchedule?.();
}

export function unschedule(subscriber: Subscriber): void {
  subscriber.round = NOT_QUEUED;
}

/** Runs every subscriber even if some throw, and adds what they throw to `errors`. */
function deliver(errors: unknown[]): void {
  for (let rounds = 0; queue.length > 0; rounds++) {
    const due = queue;
    queue = [];
    nextRound++;
    if (rounds === MAX_ROUNDS) {
      errors.push(
        new OpticError(`Listeners still write to each other after ${MAX_ROUNDS} rounds`, {
          operation: 'reflect',
        }),
      );
      return;
    }
    for (const subscriber of due) {
      try {
        if (subscriber.round !== NOT_QUEUED) subscriber.run();
      } catch (error) {
        errors.push(error);
      }
    }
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

/**
 * For those who write bindings: runs a function among the listeners, when the outermost batch ends.
 * Outside a batch, that is at once.
 *
 * @example
 * const calls: string[] = [];
 * batch(() => {
 *   afterBatch(() => calls.push('after'));
 *   calls.push('inside');
 * });
 * calls; // => ['inside', 'after']
 */
export function afterBatch(run: () => void): void {
  // A call as a method would show `run` the subscriber.
  const subscriber = subscriberOf(() => run());
  if (isBatching()) schedule(subscriber);
  else batch(() => schedule(subscriber));
}
