import { OpticError } from '../errors/optic-error.js';
import { announcedPath, pathOfChange } from './changed-path.js';
import { findConcerned } from './concerned.js';
import { batch, schedule } from './delivery.js';
import { focusOf } from './focus.js';
import { servedStateOf } from './served.js';
import { Spot, type Store } from './spot.js';
import { addSubscriber, createIndex, isEmpty } from './subscriber-index.js';
import type { Focus } from './types.js';

/** State that lives elsewhere, such as in a Redux or zustand store. */
export interface StateSource<S> {
  readonly get: () => S;
  /** Stores a new state. It differs from the current one only at `path` and below. */
  readonly set: (next: S, path: readonly unknown[]) => void;
  /** Calls `listener` after each change, with the path of the change if that is known. */
  readonly subscribe: (listener: (path?: readonly unknown[]) => void) => () => void;
}

/**
 * A listener that takes anything, for which the listener of a {@link StateSource} can still be given.
 * The compiler allows that of a method, once `& object` keeps it from the stricter rule for callbacks.
 */
type AnyListener = { listen(path?: unknown, ...others: unknown[]): void }['listen'] & object;

/** A {@link StateSource}, or a store that passes other things to its listeners. */
interface AnySource<S> extends Omit<StateSource<S>, 'subscribe'> {
  /**
   * Calls `listener` after each change. It may pass the path of the change, as the only argument.
   * Anything else that it passes, such as the state, is ignored.
   */
  readonly subscribe: (listener: AnyListener) => () => void;
}

/**
 * A {@link Focus} on state that lives elsewhere. It listens to the source only while it has
 * listeners of its own.
 *
 * @example
 * const owner = lay({ celsius: 20 });
 * const kiln = layOver({
 *   get: owner.get,
 *   set: (next) => owner.set(next),
 *   subscribe: (listener) => owner.reflect(() => listener()),
 * });
 * kiln.using('celsius').set(900);
 * owner.get(); // => { celsius: 900 }
 */
export function layOver<S>(source: AnySource<S>): Focus<S> {
  const index = createIndex();
  let seen: S | undefined;
  let stopListening: (() => void) | undefined;

  const catchUp = (...announced: unknown[]): void => {
    const before = seen;
    seen = source.get();
    findConcerned(index, before, seen, announcedPath(announced, seen), schedule);
  };

  const store: Store = {
    read: () => servedStateOf(store, source.get()),
    write(update, path, mayDelete) {
      const before = source.get();
      const next = update(before) as S;
      if (!Object.is(source.get(), before)) {
        throw new OpticError('update expected a function that does not itself write to the store', {
          operation: 'update',
        });
      }
      if (Object.is(next, before)) return;
      source.set(next, mayDelete ? pathOfChange(path, before, next) : path);
    },
    subscribe(route, subscriber) {
      if (stopListening) {
        // The source may have changed without having said so yet.
        catchUp();
      } else {
        seen = source.get();
        stopListening = source.subscribe((...announced) => batch(() => catchUp(...announced)));
      }
      const remove = addSubscriber(index, route, subscriber);
      return () => {
        remove();
        if (!isEmpty(index)) return;
        stopListening?.();
        stopListening = undefined;
        seen = undefined;
      };
    },
  };
  return focusOf(new Spot(store)) as unknown as Focus<S>;
}

/**
 * A store, as the {@link Focus} on its whole state.
 *
 * @example
 * const kiln = lay({ heat: { celsius: 20 }, door: 'open' });
 * kiln.focus('heat.celsius').update((celsius) => celsius + 900);
 * kiln.get(); // => { heat: { celsius: 920 }, door: 'open' }
 */
export function lay<S>(initial: S): Focus<S> {
  let state = initial;
  let notify: ((path: readonly unknown[]) => void) | undefined;
  return layOver({
    get: () => state,
    set(next, path) {
      state = next;
      notify?.(path);
    },
    subscribe(listener) {
      notify = listener;
      return () => {
        notify = undefined;
      };
    },
  });
}
