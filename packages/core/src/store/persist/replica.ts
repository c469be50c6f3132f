// Keeps one value and one key of a storage in step, without overwriting what it has not taken in.
import type { OpticError } from '../../errors/optic-error.js';
import { NONE } from '../../model/markers.js';
import { sharing } from '../sharing.js';
import {
  checked,
  NewerVersion,
  parseSaved,
  toText,
  valueOf,
  type Saved,
  type Writers,
} from './format.js';
import type { LocalValue } from './local-value.js';
import { merge } from './merge.js';
import { OwnSaves, redone } from './own-saves.js';
import { problem } from './problem.js';
import { keepForGood, keepUntilNextConflict } from './set-aside.js';
import { isThenable, settled, type Task } from './task.js';
import type { AnyOptions, PersistStorage } from './types.js';

/** What the storage held when it was last read or written. */
interface Stored {
  readonly text: string | null;
  readonly writers?: Writers | undefined;
  /** Set if the text must be copied before it is overwritten. */
  readonly setAside?: typeof keepForGood | undefined;
  /** Set if the text must not be overwritten at all. */
  readonly newer?: NewerVersion;
  /** Set if the text is of an older version, or lacks a save of this page. */
  readonly isBehind?: boolean;
}

export class Replica {
  readonly #local: LocalValue;
  readonly #storage: PersistStorage;
  readonly #options: AnyOptions;
  readonly #report: (error: OpticError) => void;
  readonly #saves = new OwnSaves();

  #stored: Stored | undefined;
  /** The value that the storage and the store last agreed on. A change is a difference from it. */
  #base: unknown = NONE;
  /** Set while a slow storage has given no sign of another writer, so an urgent save can skip the read. */
  #mayGoUnread = false;

  constructor(
    local: LocalValue,
    storage: PersistStorage,
    options: AnyOptions,
    report: (error: OpticError) => void,
  ) {
    this.#local = local;
    this.#storage = storage;
    this.#options = options;
    this.#report = report;
  }

  /** Whether the place has yet to exist. */
  get isWaitingForPlace(): boolean {
    return this.#base === NONE;
  }

  /** Notes that someone else may have written, so that the next save reads first. */
  suspectOtherWriter(): void {
    this.#mayGoUnread = false;
  }

  /** Notes the first value of the place, to tell edits from it. It tells whether the place exists. */
  start(): boolean {
    const value = this.#local.read();
    if (this.#base === NONE) this.#base = value;
    return value !== NONE;
  }

  /** Takes in what the storage holds. It tells whether the storage is now known, and so may be written. */
  *pull(isUrgent: boolean): Task<boolean> {
    if (!this.start()) return false;
    const hasChanged = !Object.is(this.#local.read(), this.#base);
    if (isUrgent && hasChanged && this.#mayGoUnread && !this.#stored?.newer) return true;

    let text: string | null;
    try {
      const answer = this.#storage.getItem(this.#options.key);
      this.#mayGoUnread = isThenable(answer);
      text = (yield* settled(answer)) ?? null;
    } catch (error) {
      this.suspectOtherWriter();
      this.#fail('could not read the storage, and saves nothing until it can', error);
      return false;
    }
    if (text === this.#stored?.text) return true;
    if (text !== null) return yield* this.#open(text);
    this.#stored = { text };
    this.#saves.forget();
    return true;
  }

  /** Saves the value, if it has changed. */
  *push(): Task {
    const stored = this.#stored;
    const value = this.#local.read();
    if (!stored || value === NONE || (Object.is(value, this.#base) && !stored.isBehind)) return;
    const { key } = this.#options;
    try {
      if (stored.newer) throw stored.newer;
      const writers = this.#saves.sign(stored.writers);
      const text = toText(value, writers, this.#options);
      // The next load would refuse all of it.
      yield* checked(value, this.#options);
      if (stored.setAside) yield* stored.setAside(this.#storage, key, stored.text as string);
      yield* settled(this.#storage.setItem(key, text));
      this.#stored = { text, writers };
      this.#saves.add(this.#base, value);
      this.#base = value;
    } catch (error) {
      this.#fail(stored.newer ? 'will not save over what is stored' : 'could not save', error);
    }
  }

  *#open(text: string): Task<boolean> {
    const previous = this.#stored;
    try {
      const saved = parseSaved(text, this.#options);
      const value = yield* valueOf(saved, this.#options);
      if (this.#local.read() === NONE) {
        this.suspectOtherWriter();
        return false;
      }
      this.#adopt(text, saved, value);
    } catch (error) {
      if (this.#stored !== previous) {
        this.#fail('restored the value, but a listener threw', error);
        return true;
      }
      const guard = error instanceof NewerVersion ? { newer: error } : { setAside: keepForGood };
      this.#stored = { text, ...guard };
      this.#fail('could not open what is stored', error, text);
    }
    return true;
  }

  #adopt(text: string, { writers, dataVersion }: Saved, value: unknown): void {
    const isFirst = !this.#stored;
    let setAside = undefined as Stored['setAside'];
    const onConflict = (): void => {
      setAside = isFirst ? keepForGood : keepUntilNextConflict;
    };
    const missing = this.#saves.missingFrom(writers);
    const theirs = sharing(this.#base, redone(missing, value, onConflict));
    const merged = merge(this.#base, this.#local.read(), theirs, onConflict);

    this.#local.restore(merged, isFirst, () => {
      const isBehind = missing.length > 0 || dataVersion < (this.#options.version ?? 0);
      this.#stored = { text, writers, setAside, isBehind };
      // A view such as `pick` does not give back the very object that it was given.
      this.#base = Object.is(merged, theirs) ? this.#local.read() : theirs;
    });
    if (setAside) {
      const what = "found a part changed both here and in the storage, and kept this page's";
      this.#fail(what, undefined, text);
    }
  }

  #fail(what: string, cause: unknown, text?: string): void {
    this.#report(problem(this.#options.key, what, cause, text));
  }
}
