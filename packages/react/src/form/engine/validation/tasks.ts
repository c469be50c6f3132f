import type { Notifier } from '../notes/notifier.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

interface Job<T> {
  readonly delay: number | undefined;
  /** Whether a submit waits for it. */
  readonly blocks: boolean;
  readonly work: (signal: AbortSignal) => T | PromiseLike<T>;
  readonly apply: (result: T) => void;
  /** Called when it has to be waited for, and again when that is over. */
  readonly onWaitChange: () => void;
}

interface Waiter {
  readonly resolve: () => void;
  readonly reject: (reason: unknown) => void;
}

/** The validation that is waiting or under way. Each owner has one job at most. */
export class Tasks {
  readonly #cancels = new Map<object, () => void>();
  readonly #blocking = new Set<object>();
  readonly #waiters: Waiter[] = [];
  readonly #notifier: Notifier;

  constructor(notifier: Notifier) {
    this.#notifier = notifier;
  }

  get isBusy(): boolean {
    return this.#blocking.size > 0;
  }

  has(owner: object): boolean {
    return this.#cancels.has(owner);
  }

  /** A cancelled job applies nothing. */
  cancel(owner: object): void {
    this.#cancels.get(owner)?.();
  }

  cancelAll(): void {
    for (const owner of [...this.#cancels.keys()]) this.cancel(owner);
  }

  /** Runs a job in place of the owner's last: at once if it is synchronous and has no delay. */
  start<T>(owner: object, { delay, blocks, work, apply, onWaitChange }: Job<T>): void {
    this.cancel(owner);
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

    const end = (conclude: () => void): void => {
      if (this.#cancels.get(owner) !== cancel) return;
      this.#notifier.batch(() => {
        this.#cancels.delete(owner);
        this.#blocking.delete(owner);
        onWaitChange();
        conclude();
        if (!this.isBusy) for (const { resolve } of this.#waiters.splice(0)) resolve();
      });
    };
    const cancel = (): void => {
      clearTimeout(debounce);
      end(() => controller.abort());
    };
    // Whoever waits hears of a failure. After a mere change, nobody does.
    const tellWaiters = (error: unknown): void =>
      this.#waiters.splice(0).forEach(({ reject }) => reject(error));

    this.#cancels.set(owner, cancel);
    if (blocks) this.#blocking.add(owner);
    onWaitChange();
    outcome.then(
      (result) => end(() => apply(result)),
      (error: unknown) => end(() => tellWaiters(error)),
    );
  }

  /** Goes on when no validation is under way: at once if none is. */
  whenSettled<T>(next: () => T | Promise<T>): T | Promise<T> {
    if (!this.isBusy) return next();
    const idle = new Promise<void>((resolve, reject) => this.#waiters.push({ resolve, reject }));
    return idle.then(() => this.whenSettled(next));
  }
}
