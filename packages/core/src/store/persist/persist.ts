// The events that concern a saved place. `session.ts` acts on them.
import type { OpticError } from '../../errors/optic-error.js';
import { subscriberOf } from '../subscriptions/scheduler.js';
import { subscribe, type Observable } from '../focus/observable.js';
import { requireFocus } from '../focus/read-focus.js';
import type { Focus } from '../types.js';
import { checkOptions } from './check-options.js';
import { defaultStorage, host, listenToPage } from './host.js';
import { Session } from './session.js';
import { storageKeyOf, type StorageKey } from './storage-key.js';
import type { ClearablePersistence, PersistSettings } from './types.js';

/** Returns the function that stops listening. */
function listen(session: Session, place: Observable, { source }: StorageKey): () => void {
  const onChange = subscriberOf(() => session.onChange());
  if (source) onChange.onSchedule = (): void => session.noteValue();
  const stops = [
    subscribe(place, onChange),
    source &&
      subscribe(
        source,
        subscriberOf(() => session.followKey()),
      ),
    listenToPage({
      onHide: () => void session.connection?.flush(true),
      onLeave() {
        session.isPageLeaving = true;
        void session.connection?.flush(true);
      },
      onReturn() {
        const wasLeaving = session.isPageLeaving;
        session.isPageLeaving = false;
        if (wasLeaving) session.connection?.readAgain();
      },
      onStorage(changed, isRemoved) {
        if (changed === session.key || changed === null) session.connection?.readAgain(isRemoved);
      },
    }),
  ];
  return () => stops.forEach((stop) => stop?.());
}

/**
 * Restores a focus from a storage, and saves it whenever it changes. With `localStorage`, tabs follow
 * one another. What cannot be opened or saved goes to `onError`, and only `clear` deletes anything.
 *
 * @example
 * const studio = lay({ theme: 'light', firing: false });
 * const { ready } = persist(studio.using('theme'), { key: 'theme' });
 * await ready;
 */
export function persist<S, Absent>(
  focus: Focus<S, Absent>,
  settings: NoInfer<PersistSettings<S>>,
): ClearablePersistence {
  const place = requireFocus('persist', focus);
  const given = settings as PersistSettings<unknown> | undefined;
  const storageKey = storageKeyOf(given?.key);
  const options = checkOptions(given);
  const { storage = defaultStorage(), onError } = options;

  function report(error: OpticError): void {
    try {
      if (onError) onError(error);
      else host.console.error(error);
    } catch (thrown) {
      host.console.error(thrown);
    }
  }

  const set = focus.set as (value: unknown) => void;
  const session = new Session(place, set, { storageKey, storage, options, report });
  const stopListening = storage && listen(session, place, storageKey);
  session.start();

  return {
    get ready() {
      return session.connection?.ready ?? Promise.resolve();
    },
    flush: () => session.flush(),
    clear: () => session.clear(),
    stop() {
      stopListening?.();
      session.stop();
    },
  };
}
