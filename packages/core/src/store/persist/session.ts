// Which key a place is saved under. No value passes from one key to another.
import { sameData } from '../../identity/same-data.js';
import { NONE } from '../../model/markers.js';
import { afterBatch, batch } from '../subscriptions/scheduler.js';
import type { Observable } from '../focus/observable.js';
import { Connection, type Beginning } from './connection.js';
import { localValueOf, type LocalValue } from './local-value.js';
import { problem } from './problem.js';
import type { KeyContext } from './replica.js';
import { recordOf, type PlaceRecord } from './restarts.js';
import { SaveLog } from './save-log.js';
import type { StorageKey } from './storage-key.js';
import type { PersistStorage } from './types.js';

interface Setting extends Pick<KeyContext, 'options' | 'report'> {
  readonly storageKey: StorageKey;
  /** A server has no default storage. */
  readonly storage: PersistStorage | undefined;
}

export class Session {
  key: string | null;
  /** There is no connection while the key is `null`, or after `stop`. */
  connection: Connection | undefined;
  /** Set after `pagehide`, when no timer will run, so each change is saved at once. */
  isPageLeaving = false;
  readonly #place: Observable;
  readonly #setting: Setting;
  readonly #record: PlaceRecord;
  readonly #local: LocalValue;
  /** Resolves when the keys that were left have been saved. */
  #leaving: Promise<unknown> = Promise.resolve();
  /** The last value that was written under `key`. */
  #held: unknown = NONE;
  /** The place was gone when it should have gone back to its initial value. */
  #isResetPending = false;
  #isStopped = false;

  constructor(place: Observable, set: (value: unknown) => void, setting: Setting) {
    this.key = setting.storageKey.read();
    this.#place = place;
    this.#setting = setting;
    this.#record = recordOf(place);
    this.#local = localValueOf(place, set, setting.options.rowKeys, this.#record);
  }

  start(): void {
    const { stopped } = this.#record;
    this.#record.stopped = undefined;
    const isSameKey = stopped?.key === this.key;
    if (stopped?.followedKey && this.#setting.storageKey.source && !isSameKey) this.#reset();
    if (this.key === null) this.noteValue();
    void this.#connect({ stopped: isSameKey ? stopped : undefined })?.flush();
  }

  /** Call it at each write: in a batch, the key may change again before any listener runs. */
  noteValue(): void {
    if (this.#keyNow() === this.key) this.#held = this.#place.read();
  }

  onChange(): void {
    if (this.#isResetPending) this.#reset();
    if (this.isPageLeaving) void this.connection?.flush(true);
    else this.connection?.saveSoon();
  }

  followKey(): void {
    const next = this.#isStopped ? this.key : this.#keyNow(true);
    if (next === this.key) return;
    const [oldKey, value] = [String(this.key), this.#place.read()];
    const cameWithKey = value === NONE || !Object.is(value, this.#held);
    if (this.#record.isLate && cameWithKey) this.#record.initial = value;
    batch(() => {
      // Another `persist` of the place must have reset it too before this one restores.
      afterBatch(() => void this.connection?.flush());
      this.#disconnect(this.#held);
      this.key = next;
      this.#reset();
      this.#connect()?.replica.start();
    });
    // Nothing tells whose such a write is, and a wrong guess would give one user another's data.
    if (cameWithKey && value !== NONE && !sameData(value, this.#record.initial)) {
      const what = 'dropped a write that came with the change of key';
      this.#setting.report(problem(oldKey, what, undefined, value));
    }
  }

  async flush(): Promise<void> {
    this.followKey();
    await Promise.all([this.connection?.flush(this.isPageLeaving), this.#leaving]);
  }

  clear(): Promise<void> {
    this.followKey();
    const { storage, report } = this.#setting;
    const old = this.connection;
    if (this.key !== null && storage && !storage.removeItem) {
      const what = 'has a storage with no removeItem, and saves the initial value instead';
      report(problem(this.key, what));
      this.#reset();
      return this.flush();
    }
    batch(() => {
      const cleared = old?.replica.memory.log ?? new SaveLog();
      cleared.forget();
      this.#record.stopped = undefined;
      this.#disconnect(NONE);
      this.#reset();
      void this.#connect({ cleared })?.flush();
      if (old) old.clearedBy = this.connection;
      if (this.#isStopped) this.#disconnect(NONE);
    });
    return this.flush();
  }

  stop(): void {
    const { storage, storageKey } = this.#setting;
    if (this.#isStopped || !storage) return;
    this.followKey();
    this.#isStopped = true;
    const { key, connection } = this;
    const value = this.#place.read();
    this.#disconnect(value);
    const followedKey = storageKey.source !== undefined;
    this.#record.stopped = {
      key,
      followedKey,
      storage,
      value,
      handOver: connection?.handOver.bind(connection),
    };
  }

  #keyNow(reportsFault = false): string | null {
    try {
      return this.#setting.storageKey.read();
    } catch (error) {
      const what = 'could not read its next key, and saves nothing';
      if (reportsFault) this.#setting.report(problem(String(this.key), what, error));
      return null;
    }
  }

  #connect(beginning: Beginning = {}): Connection | undefined {
    const { key } = this;
    const { storage, options, report } = this.#setting;
    if (key === null || !storage) return undefined;
    const read = (): unknown => {
      this.noteValue();
      return this.#held;
    };
    const context = { key, storage, options, report };
    this.connection = new Connection({ ...this.#local, read }, this.#place, context, beginning);
    return this.connection;
  }

  #disconnect(value: unknown): void {
    const ended = this.connection?.end(value, this.isPageLeaving);
    this.connection = undefined;
    if (ended) this.#leaving = Promise.all([this.#leaving, ended]).then(() => undefined);
  }

  #reset(): void {
    const initial = this.#local.initial();
    this.#isResetPending = this.#place.read() === NONE && initial !== NONE;
    this.#local.restore(initial, 'switch');
    this.#held = this.#place.read();
  }
}
