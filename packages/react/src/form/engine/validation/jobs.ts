// The validation that is waiting or under way. Each owner has one job at most.
import { batch } from '../notes/notifier.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

/** Goes on with a value: at once, unless it is a promise. */
export const andThen = <A, B>(
  value: A | PromiseLike<A>,
  next: (value: A) => B | Promise<B>,
): B | Promise<B> => (isThenable(value) ? Promise.resolve(value).then(next) : next(value));

interface Job<T> {
  /** For a job that a change sets off, which may be put off. Others have none, and start at once. */
  readonly delay: number | undefined;
  /** Whether a submit waits for it. */
  readonly blocks: boolean;
  readonly work: (signal: AbortSignal) => T | PromiseLike<T>;
  readonly conclude: (result: T) => void;
  /** Called with 1 when it has to be waited for, and with -1 when that is over. */
  readonly onWaitChange: (difference: 1 | -1) => void;
}

export interface Tasks {
  /** For each owner with a job, the function that cancels it. A cancelled job concludes nothing. */
  readonly pending: Map<object, () => void>;
  /** Each resolves a promise: with nothing, or with the promise of a job that failed, which rejects it. */
  readonly waiters: ((failed?: unknown) => void)[];
  /** How many jobs a submit would wait for. */
  blocking: number;
  /** While writes are gathered into one, what starts the jobs that they set off. */
  postponed?: (() => void)[] | undefined;
}

export const cancelJob = (tasks: Tasks, owner: object): void => tasks.pending.get(owner)?.();

/** Goes on when no validation is under way: at once if none is. */
export function whenSettled<T>(tasks: Tasks, next: () => T | Promise<T>): T | Promise<T> {
  if (tasks.blocking === 0) return next();
  return new Promise((resolve) => tasks.waiters.push(resolve)).then(() => whenSettled(tasks, next));
}

const wake = (tasks: Tasks, failed?: unknown): void =>
  tasks.waiters.splice(0).forEach((waiter) => waiter(failed));

/** Runs a job in place of the owner's last: at once if it is synchronous and has no delay. */
export function startJob<T>(tasks: Tasks, owner: object, job: Job<T>): void {
  cancelJob(tasks, owner);
  if (!tasks.postponed || job.delay === undefined) {
    runJob(tasks, owner, job);
    return;
  }
  const cancel = (): unknown => tasks.pending.delete(owner);
  tasks.pending.set(owner, cancel);
  tasks.postponed.push(() => {
    if (tasks.pending.get(owner) === cancel) startJob(tasks, owner, job);
  });
}

function runJob<T>(tasks: Tasks, owner: object, job: Job<T>): void {
  const controller = new AbortController();
  let debounce: ReturnType<typeof setTimeout> | undefined;
  const run = (): T | PromiseLike<T> => job.work(controller.signal);
  const outcome = job.delay
    ? new Promise((resolve) => (debounce = setTimeout(resolve, job.delay))).then(run)
    : run();
  if (!isThenable(outcome)) {
    job.conclude(outcome);
    return;
  }

  const count = (difference: 1 | -1): void => {
    if (job.blocks) tasks.blocking += difference;
    job.onWaitChange(difference);
  };
  const end = (conclude: () => void): void => {
    if (tasks.pending.get(owner) !== cancel) return;
    batch(() => {
      tasks.pending.delete(owner);
      count(-1);
      conclude();
      if (tasks.blocking === 0) wake(tasks);
    });
  };
  const cancel = (): void => {
    clearTimeout(debounce);
    end(() => controller.abort());
  };
  tasks.pending.set(owner, cancel);
  count(1);
  outcome.then(
    (result) => end(() => job.conclude(result)),
    // Whoever waits hears of a failure. After a mere change, nobody does.
    () => end(() => wake(tasks, outcome)),
  );
}
