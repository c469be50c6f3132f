// The validation that is waiting or under way. Each owner, a rule or the schema, has one job at most.
import { afterBatch, batch } from '@optics/core/store';
import { isThenable } from './thenables.js';

export interface Job<Result> {
  /**
   * For a job that an edit sets off: milliseconds to wait. Even with 0 it waits for the end of the
   * batch, so that many writes are validated once. Without one, it starts at once.
   */
  readonly debounce: number | undefined;
  readonly blocksSubmit: boolean;
  readonly run: (signal: AbortSignal) => Result | PromiseLike<Result>;
  /** It is not called for a job that has been cancelled. */
  readonly onResult: (result: Result) => void;
  /** Called with 1 when the job has to be waited for, and with -1 when that is over. */
  readonly onWaitChange: (difference: 1 | -1) => void;
}

export class Jobs {
  /** For each owner with a job, the function that cancels it. */
  readonly #cancels = new Map<object, () => void>();
  /** Each resolves a promise: with nothing, or with the promise of a job that failed, which rejects it. */
  readonly #waiters: ((failed?: unknown) => void)[] = [];
  /** How many jobs have started and not ended. */
  #running = 0;
  #blocking = 0;

  /** Whether any job has started and not ended. */
  get isRunning(): boolean {
    return this.#running > 0;
  }

  /** Whether a submit would have to wait. */
  get isBlocking(): boolean {
    return this.#blocking > 0;
  }

  has(owner: object): boolean {
    return this.#cancels.has(owner);
  }

  cancel(owner: object): void {
    this.#cancels.get(owner)?.();
  }

  cancelAll(): void {
    this.#cancels.forEach((cancel) => cancel());
  }

  /** Goes on when a submit would not have to wait: at once, if that is so now. */
  whenSettled<T>(next: () => T | Promise<T>): T | Promise<T> {
    if (!this.isBlocking) return next();
    return new Promise((resolve) => this.#waiters.push(resolve)).then(() => this.whenSettled(next));
  }

  /** Starts a job in place of the owner's last. */
  start<Result>(owner: object, job: Job<Result>): void {
    this.cancel(owner);
    if (job.debounce === undefined) {
      this.#run(owner, job);
      return;
    }
    const cancel = (): void => void this.#cancels.delete(owner);
    this.#cancels.set(owner, cancel);
    afterBatch(() => {
      if (this.#cancels.get(owner) !== cancel) return;
      cancel();
      this.#run(owner, job);
    });
  }

  #wake(failed?: unknown): void {
    for (const waiter of this.#waiters.splice(0)) waiter(failed);
  }

  #call<Result>(job: Job<Result>, signal: AbortSignal): Result | PromiseLike<Result> {
    this.#running++;
    try {
      return job.run(signal);
    } finally {
      this.#running--;
    }
  }

  #run<Result>(owner: object, job: Job<Result>): void {
    const controller = new AbortController();
    const call = (): Result | PromiseLike<Result> => this.#call(job, controller.signal);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const outcome = job.debounce
      ? new Promise((resolve) => (timer = setTimeout(resolve, job.debounce))).then(call)
      : call();
    if (!isThenable(outcome)) {
      job.onResult(outcome);
      return;
    }

    const count = (difference: 1 | -1): void => {
      this.#running += difference;
      if (job.blocksSubmit) this.#blocking += difference;
      job.onWaitChange(difference);
    };
    const end = (conclude: () => void): void => {
      if (this.#cancels.get(owner) !== cancel) return;
      batch(() => {
        this.#cancels.delete(owner);
        count(-1);
        conclude();
        if (!this.isBlocking) this.#wake();
      });
    };
    const cancel = (): void => {
      clearTimeout(timer);
      end(() => controller.abort());
    };
    // A validator that has written to the form may have set off its own next job, which then stands.
    if (!this.has(owner)) {
      this.#cancels.set(owner, cancel);
      count(1);
    }
    outcome.then(
      (result) => end(() => job.onResult(result)),
      // Whoever waits hears of a failure. After a mere change, nobody does.
      () => end(() => this.#wake(outcome)),
    );
  }
}
