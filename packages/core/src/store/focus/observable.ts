import { requireFunction } from '../../errors/refuse.js';
import { orUndefined } from '../../model/markers.js';
import { NOT_QUEUED, unschedule, type Subscriber } from '../subscriptions/scheduler.js';
import type { ReadFocus } from '../types.js';

/** What stands behind a ReadFocus, whether it is a place in a store or is worked out from others. */
export interface Observable {
  /** The value, or `NONE` where its place has gone. */
  readonly read: () => unknown;
  /** Schedules the subscriber whenever the value may have changed. Returns the function that stops it. */
  readonly watch: (subscriber: Subscriber) => () => void;
}

export type Comparator = Parameters<ReadFocus<unknown>['reflect']>[1];

export const watchAll =
  (all: readonly Observable[]): Observable['watch'] =>
  (subscriber) => {
    const stops = all.map((observable) => observable.watch(subscriber));
    return () => stops.forEach((stop) => stop());
  };

/** Returns the function that stops the subscriber, even if it is already scheduled. */
export function subscribe(observable: Observable, subscriber: Subscriber): () => void {
  let unwatch: (() => void) | undefined = observable.watch(subscriber);
  return () => {
    unwatch?.();
    unwatch = undefined;
    unschedule(subscriber);
  };
}

function isUnchanged(previous: unknown, next: unknown, comparator: Comparator): boolean {
  if (Object.is(previous, next)) return true;
  // A comparator is spared the `undefined` of a row that has gone.
  return previous != null && next != null && Boolean(comparator?.(previous, next));
}

/** The subscriber behind one call of `reflect`. It is one object, so that running it fetches little. */
class Reflection implements Subscriber {
  round = NOT_QUEUED;
  readonly #observable: Observable;
  readonly #listener: (value: unknown) => void;
  readonly #comparator: Comparator;
  #reported: unknown;

  constructor(observable: Observable, listener: (value: unknown) => void, comparator: Comparator) {
    this.#observable = observable;
    this.#listener = listener;
    this.#comparator = comparator;
    this.#reported = orUndefined(observable.read());
  }

  run(): void {
    const value = orUndefined(this.#observable.read());
    if (isUnchanged(this.#reported, value, this.#comparator)) return;
    this.#reported = value;
    // A call as a method would show the listener this object.
    const listener = this.#listener;
    listener(value);
  }
}

export function reflect(
  observable: Observable,
  listener: (value: unknown) => void,
  comparator: Comparator,
): () => void {
  requireFunction('reflect', listener);
  return subscribe(observable, new Reflection(observable, listener, comparator));
}
