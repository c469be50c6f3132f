// Keeps one value and one key of a storage in step, without overwriting what it has not taken in.
import type { OpticError } from '../../errors/optic-error.js';
import { NONE } from '../../model/markers.js';
import { sharing } from '../sharing.js';
import { NewerVersion, parseSaved, toText, valueOf, type Saved } from './format.js';
import type { LocalValue } from './local-value.js';
import { merge } from './merge.js';
import { problem } from './problem.js';
import { keepForGood, keepUntilNextConflict } from './set-aside.js';
import { isThenable, settled, type Task } from './task.js';
import type { AnyOptions, PersistStorage } from './types.js';

/** What the storage held when it was last read or written. */
interface Stored {
  readonly text: string | null;
  readonly revision: number;
  /** Set if the text must be copied before it is overwritten. */
  readonly setAside?: typeof keepForGood | undefined;
  /** Set if the text must not be overwritten at all. */
  readonly newer?: NewerVersion;
  readonly isOlder?: boolean;
  /** Set if this page wrote the text: the value that it replaced. */
  readonly replaced?: { readonly value: unknown };
}

export class Replica {
  readonly #local: LocalValue;
  readonly #storage: PersistStorage;
  readonly #options: AnyOptions;
  readonly #report: (error: OpticError) => void;

  #stored: Stored | undefined;
  /** The value that the storage and the store last agreed on. A change is a difference from it. */
  #base: unknown = NONE;
  #mayBeStale = true;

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

  /** Someone else has written, or may have. */
  suspect(): void {
    this.#mayBeStale = true;
  }

  /** Takes in what the storage holds. It tells whether the storage is now known, and so may be written. */
  *pull(): Task<boolean> {
    if (this.#local.read() === NONE) return false;
    if (this.#base === NONE) this.#base = this.#local.read();
    if (!this.#mayBeStale && !this.#stored?.newer) return true;

    let text: string | null;
    try {
      const answer = this.#storage.getItem(this.#options.key);
      // A storage that answers at once is asked before every write, in case an event is still on its way.
      this.#mayBeStale = !isThenable(answer);
      text = (yield* settled(answer)) ?? null;
    } catch (error) {
      this.suspect();
      this.#fail('could not read the storage, and saves nothing until it can', error);
      return false;
    }
    if (text === null) this.#stored = { text, revision: 0 };
    else if (text !== this.#stored?.text) return yield* this.#open(text);
    return true;
  }

  /** Saves the value, if it has changed. */
  *push(): Task {
    const stored = this.#stored;
    const value = this.#local.read();
    if (!stored || value === NONE || (Object.is(value, this.#base) && !stored.isOlder)) return;
    const { key } = this.#options;
    try {
      if (stored.newer) throw stored.newer;
      const revision = stored.revision + 1;
      const text = toText(value, revision, this.#options);
      if (stored.setAside) yield* stored.setAside(this.#storage, key, stored.text as string);
      yield* settled(this.#storage.setItem(key, text));
      this.#stored = { text, revision, replaced: { value: this.#base } };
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
        this.suspect();
        return false;
      }
      this.#adopt(text, saved, value);
    } catch (error) {
      if (this.#stored !== previous) {
        this.#fail('restored the value, but a listener threw', error);
        return true;
      }
      const guard = error instanceof NewerVersion ? { newer: error } : { setAside: keepForGood };
      this.#stored = { text, revision: 0, ...guard };
      this.#fail('could not open what is stored', error, text);
    }
    return true;
  }

  #adopt(text: string, { revision, dataVersion }: Saved, value: unknown): void {
    const previous = this.#stored;
    const isFirst = !previous;
    // Two tabs that save at the same moment write the same revision, and neither saw the other's.
    const missed = previous?.revision === revision ? previous.replaced : undefined;
    const base = missed ? missed.value : this.#base;
    const theirs = sharing(base, value);
    let setAside = undefined as Stored['setAside'];
    const merged = merge(base, this.#local.read(), theirs, () => {
      setAside = isFirst ? keepForGood : keepUntilNextConflict;
    });

    this.#local.restore(merged, isFirst, () => {
      const isOlder = dataVersion < (this.#options.version ?? 0);
      this.#stored = { text, revision, setAside, isOlder };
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
