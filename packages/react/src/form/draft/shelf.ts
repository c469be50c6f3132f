// The drafts under one key of a storage. Each tab has its own there, so none overwrites another's.
// Core's `persist` does the reading, the writing and the merging of tabs.
import type { OpticError } from '@optics/core';
import { lay, persist, type Persistence, type PersistStorage } from '@optics/core/store';
import { cached, isRecord, type Keyed } from '@optics/internal';
import { globalDocument } from '../dom/elements.js';

/** Text with a draft in it is longer. */
const MAX_EMPTY_LENGTH = 1_000;

function holdsNoDraft(text: string): boolean {
  try {
    const { value } = JSON.parse(text.length > MAX_EMPTY_LENGTH ? '{}' : text) as Keyed;
    return isRecord(value) && Object.keys(value).length === 0;
  } catch {
    // It is a copy of broken text, which `persist` sets aside under another key.
    return false;
  }
}

/** Even looking at `localStorage` throws where the user has blocked it, so each call looks anew. */
function localStorage(): Storage {
  const storage = globalDocument()?.defaultView?.localStorage;
  if (!storage) throw new Error('there is no localStorage here; pass the option storage');
  return storage;
}

/** A storage that removes a key when its last draft goes. */
const removingEmpty = (storage: () => PersistStorage): PersistStorage => ({
  getItem: (key) => storage().getItem(key),
  setItem: (key, text) =>
    storage().removeItem && holdsNoDraft(text)
      ? storage().removeItem?.(key)
      : storage().setItem(key, text),
});

/** One wrapper for each storage, since `persist` waits for an unmounted form's writes only on the same object. */
const wrappedStorages = /* @__PURE__ */ new WeakMap<object, PersistStorage>();

const wrappedStorageOf = (given: PersistStorage | undefined): PersistStorage =>
  cached(wrappedStorages, given ?? localStorage, () =>
    removingEmpty(() => given ?? localStorage()),
  );

const RECORD = {
  '~standard': {
    validate: (value: unknown): { value: Keyed } | { issues: { message: string }[] } =>
      isRecord(value) ? { value } : { issues: [{ message: 'useDraft did not write it' }] },
  },
};

/** Two drafts have rows with the same ids, and a merge must not take those for one row that has moved. */
const NO_ROW_KEY = 'no property has this name';

export class Shelf {
  /** Resolves when the storage has first answered. With a synchronous one, `drafts` is whole at once. */
  readonly ready: Promise<void>;
  readonly #drafts = lay<Keyed>({});
  readonly #connect: () => Persistence;
  #persistence: Persistence;

  constructor(
    key: string,
    storage: PersistStorage | undefined,
    onError: (error: OpticError) => void,
  ) {
    const options = {
      key,
      storage: wrappedStorageOf(storage),
      schema: RECORD,
      rowKey: NO_ROW_KEY,
      onError,
    };
    this.#connect = (): Persistence => persist(this.#drafts, options);
    this.#persistence = this.#connect();
    this.ready = this.#whenRead();
  }

  /** By name. They are as they were read, and may be anything. */
  get drafts(): Keyed {
    return this.#drafts.get();
  }

  /** Takes some drafts away, and adds one under a new name, which it gives. */
  replace(names: ReadonlySet<string>, draft: object | undefined): string | undefined {
    const name = draft && `d${Math.random().toString(36).slice(2).padEnd(8, '0')}`;
    const others = Object.entries(this.drafts).filter(([other]) => !names.has(other));
    if (name || others.length < Object.keys(this.drafts).length) {
      this.#drafts.set(Object.fromEntries(name ? [...others, [name, draft]] : others));
      void this.#persistence.flush();
    }
    return name;
  }

  /** Calls `listener` when the drafts have changed, here or in another tab, until the returned function is called. */
  listen(listener: () => void): () => void {
    return this.#drafts.reflect(listener);
  }

  /** Takes in what other tabs have written. An asynchronous storage does not tell of that by itself. */
  read(): void {
    void this.#persistence.flush();
  }

  /** Makes a form that mounts now wait for the writes so far, as `persist` does only for one that stops. */
  announceWrites(): void {
    this.#persistence.stop();
    this.#persistence = this.#connect();
  }

  close(): void {
    this.#persistence.stop();
  }

  /** One that has been stopped before it could read leaves that to the next. */
  async #whenRead(): Promise<void> {
    const persistence = this.#persistence;
    await persistence.ready;
    if (persistence !== this.#persistence) await this.#whenRead();
  }
}
