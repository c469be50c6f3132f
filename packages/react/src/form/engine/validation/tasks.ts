import type { Notifier } from '../notes/notifier.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Goes on with a value: at once, unless it is a promise. */
export const andThen = <A, B>(
  value: A | PromiseLike<A>,
  next: (value: A) => B | Promise<B>,
): B | Promise<B> => (isThenable(value) ? Promise.resolve(value).then(next) : next(value));

interface Job<T> {
  readonly delay: number | undefined;
  /** Whether a submit waits for it. */
  readonly blocks: boolean;
  readonly work: (signal: AbortSignal) => T | PromiseLike<T>;
  readonly apply: (result: T) => void;
  /** Called with 1 when it has to be waited for, and with -1 when that is over. */
  readonly onWaitChange: (difference: 1 | -1) => void;
}

/** The validation that is waiting or under way. Each owner has one job at most. */
export interface Tasks {
  readonly isBusy: () => boolean;
  readonly isPending: (owner: object) => boolean;
  /** A cancelled job applies nothing. */
  readonly cancel: (owner: object) => void;
  readonly cancelAll: () => void;
  /** Runs a job in place of the owner's last: at once if it is synchronous and has no delay. */
  readonly start: <T>(owner: object, job: Job<T>) => void;
  /** Goes on when no validation is under way: at once if none is. */
  readonly whenSettled: <T>(next: () => T | Promise<T>) => T | Promise<T>;
}

export function createTasks(notifier: Notifier): Tasks {
  const cancels = new Map<object, () => void>();
  let blocking = 0;
  /** Each resolves a promise: with nothing, or with the promise of a job that failed, which rejects it. */
  const waiters: ((failed?: unknown) => void)[] = [];
  const wake = (failed?: unknown): void => waiters.splice(0).forEach((waiter) => waiter(failed));

  function whenSettled<T>(next: () => T | Promise<T>): T | Promise<T> {
    if (blocking === 0) return next();
    return new Promise((resolve) => waiters.push(resolve)).then(() => whenSettled(next));
  }

  function start<T>(owner: object, { delay, blocks, work, apply, onWaitChange }: Job<T>): void {
    cancels.get(owner)?.();
    const controller = new AbortController();
    let debounce: ReturnType<typeof setTimeout> | undefined;
    const run = (): T | PromiseLike<T> => work(controller.signal);
    const outcome = delay
      ? new Promise((resolve) => (debounce = setTimeout(resolve, delay))).then(run)
      : run();
    if (!isThenable(outcome)) {
      apply(outcome);
      return;
    }

    const count = (difference: 1 | -1): void => {
      if (blocks) blocking += difference;
      onWaitChange(difference);
    };
    const end = (conclude: () => void): void => {
      if (cancels.get(owner) !== cancel) return;
      notifier.batch(() => {
        cancels.delete(owner);
        count(-1);
        conclude();
        if (blocking === 0) wake();
      });
    };
    const cancel = (): void => {
      clearTimeout(debounce);
      end(() => controller.abort());
    };
    cancels.set(owner, cancel);
    count(1);
    outcome.then(
      (result) => end(() => apply(result)),
      // Whoever waits hears of a failure. After a mere change, nobody does.
      () => end(() => wake(outcome)),
    );
  }

  return {
    isBusy: () => blocking > 0,
    isPending: (owner) => cancels.has(owner),
    cancel: (owner) => cancels.get(owner)?.(),
    cancelAll: () => cancels.forEach((cancel) => cancel()),
    start,
    whenSettled,
  };
}
