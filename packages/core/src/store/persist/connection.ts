// When to read one key, and when to save to it. `replica.ts` decides what.
import { NONE } from '../../model/markers.js';
import { host } from './host.js';
import { announceLastSave, lastSaves } from './last-saves.js';
import { detached, type LocalValue } from './local-value.js';
import { Replica, type KeyContext } from './replica.js';
import { resume, type Stopped } from './restarts.js';
import type { SaveLog } from './save-log.js';
import { removeWithCopies } from './set-aside.js';
import { isThenable, run, settled, type Task } from './task.js';
import { withTimeLimit } from './time-limit.js';

/** How long changes are gathered, from the first. */
const GATHERING_MS = 100;

/** How a connection begins, if not with a plain read. */
export interface Beginning {
  /** It goes on from a `persist` of the same place and key. */
  readonly stopped?: Stopped | undefined;
  /** It first removes what is stored, of which this is the log. */
  readonly cleared?: SaveLog | undefined;
}

export class Connection {
  /** Resolves when the storage has answered for the first time. */
  readonly ready: Promise<void>;
  readonly replica: Replica;
  /** The connection that has removed what this one stored. */
  clearedBy: Connection | undefined;
  readonly #context: KeyContext;
  readonly #storage: KeyContext['storage'];
  readonly #owners: readonly object[];
  readonly #earlierSaves: Promise<void>[];
  #beginning: Beginning;
  #markReady = (): void => undefined;

  #timer: unknown;
  #running: Promise<void> | undefined;
  #isWantedAgain = false;
  /** The page may end before a slow storage could answer a read. */
  #isUrgent = false;
  /** Set while a slow storage has given no sign of another writer, so an urgent save can skip the read. */
  #mayGoUnread = false;
  #wasRemoved = false;

  constructor(local: LocalValue, place: object, context: KeyContext, beginning: Beginning) {
    this.#context = context;
    this.#beginning = beginning;
    this.#owners = [context.storage, place];
    this.#earlierSaves = lastSaves(this.#owners, context.key);
    this.#storage = withTimeLimit(context.storage, (isLateWrite) => {
      if (isLateWrite) this.clearedBy?.removeAgain();
      this.#mayGoUnread = false;
      this.saveSoon();
    });
    const report: KeyContext['report'] = (error) => {
      // An `onError` that flushes would meet the same error for ever.
      const wasWanted = this.#isWantedAgain;
      context.report(error);
      this.#isWantedAgain = wasWanted;
      this.#mayGoUnread = false;
    };
    this.replica = new Replica(
      local,
      { ...context, storage: this.#storage, report },
      beginning.cleared,
    );
    this.ready = new Promise((resolve) => (this.#markReady = resolve));
  }

  saveSoon(): void {
    if (this.replica.memory.base === NONE) void this.flush();
    else this.#timer ??= host.setTimeout(() => void this.flush(), GATHERING_MS);
  }

  /** Someone else may have written or removed the key. */
  readAgain(wasRemoved = false): void {
    this.#mayGoUnread = false;
    this.#wasRemoved ||= wasRemoved;
    void this.flush();
  }

  /** A write from before a `clear` has landed after it. */
  removeAgain(): void {
    const { memory } = this.replica;
    this.#beginning = { cleared: memory.log };
    memory.stored = {
      text: null,
      isBehind: memory.stored?.isBehind === true || memory.stored?.text != null,
    };
    memory.filledAt = undefined;
    this.readAgain();
  }

  flush(isUrgent = false): Promise<void> {
    host.clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isUrgent ||= isUrgent;
    this.#isWantedAgain = true;
    if (this.#running) return this.#running;
    let onEnd = (): void => undefined;
    const ended = new Promise<void>((resolve) => (onEnd = resolve));
    this.#running = ended;
    run(this.#synchronise(onEnd));
    return ended;
  }

  /** Leaves the store, and saves `last` in the background. With `NONE`, it saves nothing more. */
  end(last: unknown, isUrgent = false): Promise<void> {
    this.replica.local = detached(this.replica.local, last);
    const ended = this.flush(isUrgent);
    if (this.#running) announceLastSave(this.#owners, this.#context.key, this.#running);
    return ended;
  }

  /** After `end`: gives up any further try, so that the next connection can take over. */
  handOver(): Pick<Replica, 'local' | 'memory'> {
    const { local, memory } = this.replica;
    this.replica.local = detached(local, NONE);
    return { local, memory };
  }

  /** One pass at a time, so that a slow storage gets its writes in order. */
  *#synchronise(onEnd: () => void): Task {
    const { replica } = this;
    let hasReadBack = false;
    while (this.#isWantedAgain) {
      this.#isWantedAgain = false;
      try {
        replica.start();
        for (const save of this.#earlierSaves.splice(0)) yield* settled(save);
        const maySave = (yield* this.#removeIfCleared()) && (yield* this.#read());
        this.#markReady();
        const hasSaved = maySave && (yield* replica.save());
        // Only a key that has been read back can later be found removed.
        if (hasSaved && replica.memory.filledAt === undefined && !hasReadBack) {
          this.#isWantedAgain = hasReadBack = true;
        }
      } catch (error) {
        this.#markReady();
        replica.fail('could not read its focus', error);
      }
    }
    this.#running = undefined;
    this.#isUrgent = false;
    onEnd();
  }

  *#removeIfCleared(): Task<boolean> {
    try {
      if (this.#beginning.cleared) yield* removeWithCopies(this.#storage, this.#context.key);
      this.#beginning = { stopped: this.#beginning.stopped };
      return true;
    } catch (error) {
      this.replica.fail('could not remove what is stored, and saves nothing until it can', error);
      return false;
    }
  }

  /** It tells whether the storage is now known, and so may be written. */
  *#read(): Task<boolean> {
    const { replica } = this;
    if (!replica.start()) return false;
    if (this.#isUrgent && this.#mayGoUnread && replica.isEdited) return true;

    const [askedAt, wasRemoved] = [Date.now(), this.#wasRemoved];
    this.#wasRemoved = false;
    let text: string | null;
    let isSlow: boolean;
    try {
      const answer = this.#storage.getItem(this.#context.key);
      isSlow = this.#mayGoUnread = isThenable(answer);
      text = (yield* settled(answer)) ?? null;
    } catch (error) {
      replica.fail('could not read the storage, and saves nothing until it can', error);
      return false;
    }

    if (replica.local.read() === NONE) {
      this.#mayGoUnread = false;
      return false;
    }
    const { stopped } = this.#beginning;
    this.#beginning = {};
    if (stopped) resume(replica, stopped, text, this.#context);
    // A slow storage sends no events. A quick one is a tab's own copy, and may be out of date.
    const reading = {
      text,
      askedAt: isSlow ? askedAt : undefined,
      wasRemoved: wasRemoved && !isSlow,
    };
    const isKnown = yield* replica.takeIn(reading);
    if (!isKnown || replica.memory.stored?.newer) this.#mayGoUnread = false;
    return isKnown;
  }
}
