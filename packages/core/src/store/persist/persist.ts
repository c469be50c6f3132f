// Which key a place is saved under, and the events that concern it. `connection.ts` serves one key.
import type { OpticError } from '../../errors/optic-error.js';
import { sameData } from '../../identity/same-data.js';
import { NONE } from '../../model/markers.js';
import { batch, type Subscriber } from '../delivery.js';
import { requireFocus, subscribe } from '../read-focus.js';
import type { Focus } from '../types.js';
import { checkOptions } from './check-options.js';
import { Connection, type Beginning } from './connection.js';
import { defaultStorage, host, listenToPage } from './host.js';
import { localValueOf } from './local-value.js';
import { problem } from './problem.js';
import { noteStop, takeStopped } from './restarts.js';
import { SaveLog } from './save-log.js';
import { storageKeyOf } from './storage-key.js';
import type { ClearablePersistence, PersistSettings } from './types.js';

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

  let key = storageKey.read();
  const followsKey = storageKey.source !== undefined;
  const last = takeStopped(place);
  const stopped = last && (last.key === key || (followsKey && last.followedKey)) ? last : undefined;
  const set = focus.set as (value: unknown) => void;
  const local = localValueOf(place, set, options.rowKeys, stopped ? stopped.initial : NONE);

  let connection: Connection | undefined;
  /** Resolves when the keys that were left have been saved. */
  let leaving: Promise<unknown> = Promise.resolve();
  /** The last value that was written under `key`. In a batch, the key may change before we hear of it. */
  let held: unknown = NONE;
  /** The place was gone when it should have gone back to its initial value. */
  let isResetOwed = false;
  let isPageLeaving = false;
  let isStopped = false;

  function report(error: OpticError): void {
    try {
      if (onError) onError(error);
      else host.console.error(error);
    } catch (thrown) {
      host.console.error(thrown);
    }
  }

  function keyNow(onFault?: (error: OpticError) => void): string | null {
    try {
      return storageKey.read();
    } catch (error) {
      onFault?.(problem(String(key), 'could not read its next key, and saves nothing', error));
      return null;
    }
  }

  const read = (): unknown => (keyNow() === key ? (held = place.read()) : held);

  function connect(beginning: Beginning = {}): void {
    if (key === null || !storage) return;
    const around = { key, storage, options, report };
    connection = new Connection({ ...local, read }, place, around, beginning);
    void connection.flush();
  }

  function disconnect(value: unknown): void {
    const ended = connection?.end(value, isPageLeaving);
    connection = undefined;
    if (ended) leaving = Promise.all([leaving, ended]).then(() => undefined);
  }

  function reset(): void {
    isResetOwed = place.read() === NONE && local.initial() !== NONE;
    local.restore(local.initial(), 'switch');
    held = place.read();
  }

  function followKey(): void {
    const next = keyNow(report);
    if (next === key || isStopped) return;
    const [oldKey, value] = [key, place.read()];
    // Nothing tells whose such a write is, and a wrong guess would give one user another's data.
    const isUnclaimed = !Object.is(value, held) && !sameData(value, local.initial());
    batch(() => {
      disconnect(held);
      key = next;
      reset();
      connect();
    });
    if (isUnclaimed && value !== NONE) {
      report(
        problem(
          String(oldKey),
          'dropped a write that came with the change of key',
          undefined,
          value,
        ),
      );
    }
  }

  const onChange: Subscriber = () => {
    if (isResetOwed) reset();
    if (isPageLeaving) void connection?.flush(true);
    else connection?.saveSoon();
  };
  if (followsKey) onChange.onSchedule = (): void => void read();

  async function flush(): Promise<void> {
    followKey();
    await Promise.all([connection?.flush(isPageLeaving), leaving]);
  }

  function clear(): Promise<void> {
    followKey();
    if (key !== null && storage && !storage.removeItem) {
      report(problem(key, 'has a storage with no removeItem, and saves the initial value instead'));
      batch(reset);
      return flush();
    }
    batch(() => {
      const cleared = connection?.replica.memory.log ?? new SaveLog();
      cleared.forget();
      disconnect(NONE);
      reset();
      connect({ cleared });
      if (isStopped) disconnect(NONE);
    });
    return flush();
  }

  const stops = storage
    ? [
        subscribe(place, onChange),
        storageKey.source && subscribe(storageKey.source, followKey),
        listenToPage({
          onHide: () => void connection?.flush(true),
          onLeave() {
            isPageLeaving = true;
            void connection?.flush(true);
          },
          onReturn() {
            const wasLeaving = isPageLeaving;
            isPageLeaving = false;
            if (wasLeaving) connection?.readAgain();
          },
          onStorage(changed, isRemoved) {
            if (changed === key || changed === null) connection?.readAgain(isRemoved);
          },
        }),
      ]
    : [];

  if (stopped && stopped.key !== key) reset();
  // With no connection, nothing else would note these two.
  if (key === null || !storage) {
    local.initial();
    read();
  }
  connect({ stopped: stopped?.key === key ? stopped : undefined });

  return {
    get ready() {
      return connection?.ready ?? Promise.resolve();
    },
    flush,
    clear,
    stop() {
      if (isStopped || !storage) return;
      followKey();
      isStopped = true;
      for (const stop of stops) stop?.();
      const [ending, value] = [connection, read()];
      disconnect(value);
      const handOver = ending && ((): ReturnType<Connection['handOver']> => ending.handOver());
      noteStop(place, {
        key,
        followedKey: followsKey,
        storage,
        initial: local.initial(),
        value,
        handOver,
      });
    },
  };
}
