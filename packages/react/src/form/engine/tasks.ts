import type { Model, Task } from './model.js';
import type { Place } from './place.js';

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';

interface Job<T> {
  /** A newer job of the same owner cancels this one. */
  readonly owner: object;
  readonly delay: number | undefined;
  readonly covers: Task['covers'];
  /** The places that show it as under way. */
  readonly places: Iterable<Place>;
  readonly work: (signal: AbortSignal) => T | PromiseLike<T>;
  readonly apply: (result: T) => void;
}

/** Runs a job: at once if it is synchronous and has no delay. A cancelled one applies nothing. */
export function start<T>(
  model: Model,
  { owner, delay, covers, places, work, apply }: Job<T>,
): void {
  model.tasks.get(owner)?.cancel();
  const controller = new AbortController();
  const { signal } = controller;
  const announce = (): void => {
    for (const place of places) model.changed(place);
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const outcome = delay
    ? new Promise((resolve) => (timer = setTimeout(resolve, delay))).then(() => work(signal))
    : work(signal);
  if (!isThenable(outcome)) {
    apply(outcome);
    return;
  }

  let release: () => void;
  const end = (conclude: () => void): void => {
    if (signal.aborted) return;
    model.batch(() => {
      model.tasks.delete(owner);
      announce();
      conclude();
      release();
    });
  };
  const done = new Promise<void>((resolve, reject) => {
    release = resolve;
    outcome.then(
      (result) => end(() => apply(result)),
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- the user's own reason
      (error: unknown) => end(() => reject(error)),
    );
  });
  // Whoever waits for it hears of a failure. After a mere change, nobody does.
  done.catch(() => undefined);
  const cancel = (): void => {
    clearTimeout(timer);
    end(() => controller.abort());
  };
  model.tasks.set(owner, { done, cancel, covers });
  announce();
}

/** Goes on when no validation is under way: at once if none is. */
export function whenSettled<T>(model: Model, next: () => T | Promise<T>): T | Promise<T> {
  const pending = [...model.tasks.values()].filter((task) => task.covers).map((task) => task.done);
  return pending.length > 0 ? Promise.all(pending).then(() => whenSettled(model, next)) : next();
}

export const isValidating = (model: Model, place?: Place): boolean =>
  [...model.tasks.values()].some(({ covers }) => covers && (!place || covers(place)));
