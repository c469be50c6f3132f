// When to read and when to save. `replica.ts` does both.
import type { OpticError } from '../../errors/optic-error.js';
import { requireFocus, subscribe } from '../read-focus.js';
import type { Focus } from '../types.js';
import { checkOptions } from './check-options.js';
import { defaultStorage, host, listenToPage } from './host.js';
import { announceLastSave, lastSaves } from './last-saves.js';
import { localValueOf } from './local-value.js';
import { problem } from './problem.js';
import { Replica } from './replica.js';
import { run, settled, type Task } from './task.js';
import type { AnyOptions, Persistence, PersistOptions } from './types.js';

/** How long changes are gathered, from the first. */
const GATHERING_MS = 100;

const withoutStorage = (): Persistence => ({
  ready: Promise.resolve(),
  flush: () => Promise.resolve(),
  stop: () => undefined,
});

/**
 * Restores a focus from a storage, and saves it whenever it changes. With `localStorage`, tabs follow
 * one another. What cannot be opened or saved goes to `onError`, and nothing stored is deleted.
 *
 * @example
 * const studio = lay({ theme: 'light', firing: false });
 * const { ready } = persist(studio.using('theme'), { key: 'theme' });
 * await ready;
 */
export function persist<S, Absent>(
  focus: Focus<S, Absent>,
  options: NoInfer<PersistOptions<S>>,
): Persistence {
  const place = requireFocus('persist', focus);
  const settings = checkOptions(options as AnyOptions);
  const { key, storage = defaultStorage(), onError } = settings;
  if (!storage) return withoutStorage();

  let timer: unknown;
  let isLeaving = false;
  /** The page may end before a slow storage could answer a read. */
  let isUrgent = false;
  let isStopped = false;
  let running: Promise<void> | undefined;
  let isWantedAgain = false;
  let markReady: () => void;
  const ready = new Promise<void>((resolve) => (markReady = resolve));

  function report(error: OpticError): void {
    // An `onError` that flushes would meet the same error for ever.
    const wasWanted = isWantedAgain;
    try {
      if (onError) onError(error);
      else host.console.error(error);
    } catch (thrown) {
      host.console.error(thrown);
    }
    isWantedAgain = wasWanted;
  }

  const local = localValueOf(place, focus.set as (value: unknown) => void);
  const replica = new Replica(local, storage, settings, report);
  const owners = [storage, place];
  const predecessors = lastSaves(owners, key);

  /** One pass at a time, so that a slow storage gets its writes in order. */
  function* synchronise(onEnd: () => void): Task {
    while (isWantedAgain) {
      isWantedAgain = false;
      try {
        replica.start();
        for (const save of predecessors.splice(0)) yield* settled(save);
        const isKnown = yield* replica.pull(isUrgent || isLeaving);
        markReady();
        if (isKnown) yield* replica.push();
      } catch (error) {
        markReady();
        report(problem(key, 'could not read its focus', error));
      }
    }
    running = undefined;
    isUrgent = false;
    onEnd();
  }

  function flush(): Promise<void> {
    host.clearTimeout(timer);
    timer = undefined;
    if (isStopped) return running ?? Promise.resolve();
    isWantedAgain = true;
    if (running) return running;
    let onEnd = (): void => undefined;
    const ended = new Promise<void>((resolve) => (onEnd = resolve));
    running = ended;
    run(synchronise(onEnd));
    return ended;
  }

  const flushNow = (): void => void flush();

  function readAgain(): void {
    replica.suspectOtherWriter();
    flushNow();
  }

  const stopWatching = subscribe(place, () => {
    if (isLeaving || replica.isWaitingForPlace) flushNow();
    else timer ??= host.setTimeout(flushNow, GATHERING_MS);
  });
  const stopListening = listenToPage({
    onHide() {
      isUrgent = true;
      flushNow();
    },
    onLeave() {
      isLeaving = true;
      flushNow();
    },
    onReturn() {
      if (isLeaving) readAgain();
      isLeaving = false;
    },
    onStorage(changed) {
      if (changed === key || changed === null) readAgain();
    },
  });
  flushNow();

  return {
    ready,
    flush,
    stop() {
      if (isStopped) return;
      stopWatching();
      stopListening();
      local.detach();
      flushNow();
      isStopped = true;
      if (running) announceLastSave(owners, key, running);
    },
  };
}
