// A storage, a migration or a schema may answer at once or later. A task reads like an async
// function, but goes on at once for as long as its answers come at once.
import { isObject } from '../../model/values.js';

export type Task<Result = void> = Generator<PromiseLike<unknown>, Result, unknown>;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && typeof value.then === 'function';

/** `yield* settled(value)` is a task's `await value`. */
export function* settled<Value>(value: Value | PromiseLike<Value>): Task<Value> {
  return (isThenable(value) ? yield value : value) as Value;
}

/** Runs a task to its end. The task must catch its own errors. */
export function run(task: Task): void {
  const proceed = (step: IteratorResult<PromiseLike<unknown>, void>): void => {
    if (step.done) return;
    Promise.resolve(step.value).then(
      (answer) => proceed(task.next(answer)),
      (error: unknown) => proceed(task.throw(error)),
    );
  };
  proceed(task.next());
}
