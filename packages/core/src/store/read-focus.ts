// What every ReadFocus is made of, whether it is a place in a store or is worked out from others.
import { refuseArgument, requireFunction } from '../errors/refuse.js';
import { orUndefined } from '../model/markers.js';
import { batch, schedule, unschedule, type Subscriber } from './delivery.js';
import type { Focus, ReadFocus } from './types.js';

export interface Watched {
  /** The value, or `NONE` where its place has gone. */
  readonly read: () => unknown;
  /** Schedules the subscriber whenever the value may have changed. Returns the function that stops it. */
  readonly watch: (subscriber: Subscriber) => () => void;
}

type Comparator = Parameters<ReadFocus<unknown>['reflect']>[1];

/** What stands behind each focus that this package has made. */
export const watchedBy = new WeakMap<object, Watched>();

/** What stands behind an argument, which may also be a ReadFocus of the user's own. */
export function requireReadFocus(operation: string, given: unknown): Watched {
  const focus = given as Partial<ReadFocus<unknown>> | null | undefined;
  if (!focus?.get || !focus.reflect) refuseArgument(operation, 'a Focus', given);
  const own = given as ReadFocus<unknown>;
  return (
    watchedBy.get(own) ?? {
      read: () => own.get(),
      watch: (subscriber) => own.reflect(() => batch(() => schedule(subscriber))),
    }
  );
}

export function requireFocus(operation: string, given: unknown): Watched {
  const watched = requireReadFocus(operation, given);
  const isWritable = typeof (given as Partial<Focus<unknown>>).set === 'function';
  return isWritable ? watched : refuseArgument(operation, 'a Focus that can be written', given);
}

export const watchingAll =
  (all: readonly Watched[]): Watched['watch'] =>
  (subscriber) => {
    const stops = all.map((watched) => watched.watch(subscriber));
    return () => stops.forEach((stop) => stop());
  };

/** Returns the function that stops the subscriber, even if it is already scheduled. */
export function subscribe(watched: Watched, subscriber: Subscriber): () => void {
  let unwatch: (() => void) | undefined = watched.watch(subscriber);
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

export function reflect(
  watched: Watched,
  listener: (value: unknown) => void,
  comparator: Comparator,
): () => void {
  requireFunction('reflect', listener);
  let reported = orUndefined(watched.read());
  return subscribe(watched, () => {
    const value = orUndefined(watched.read());
    if (isUnchanged(reported, value, comparator)) return;
    reported = value;
    listener(value);
  });
}

export function readFocusOf<Value>(watched: Watched): ReadFocus<Value> {
  const focus: ReadFocus<unknown> = {
    get: () => orUndefined(watched.read()),
    reflect: (listener, comparator) => reflect(watched, listener, comparator),
  };
  watchedBy.set(focus, watched);
  return focus as ReadFocus<Value>;
}
