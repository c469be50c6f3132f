// The drafts under one key of a storage. Each tab has its own there, so none overwrites another's.
// Core's `persist` does the reading, the writing and the merging of tabs.
import type { OpticError } from '@optics/core';
import { lay, persist, type Persistence, type PersistStorage } from '@optics/core/store';
import { isRecord, type Keyed } from '@optics/internal';
import { globalDocument } from '../dom/elements.js';

/** Text with a draft in it is longer. */
const MAX_EMPTY_LENGTH = 1_000;

function holdsNoDraft(text: string): boolean {
  if (text.length > MAX_EMPTY_LENGTH) return false;
  const { value } = JSON.parse(text) as Keyed;
  return isRecord(value) && Object.keys(value).length === 0;
}

/** Even looking at `localStorage` throws where the user has blocked it, so each call looks anew. */
function localStorage(): Storage {
  const storage = globalDocument()?.defaultView?.localStorage;
  if (!storage) throw new Error('there is no localStorage here; pass the option storage');
  return storage;
}

/** Removes the key when its last draft goes. `persist` also writes copies, under other keys. */
function tidying(given: PersistStorage | undefined, ownKey: string): PersistStorage {
  const storage = (): PersistStorage => given ?? localStorage();
  return {
    getItem: (key) => storage().getItem(key),
    setItem: (key, text) =>
      key === ownKey && storage().removeItem && holdsNoDraft(text)
        ? storage().removeItem?.(key)
        : storage().setItem(key, text),
  };
}

const RECORD = {
  '~standard': {
    validate: (value: unknown): { value: Keyed } | { issues: { message: string }[] } =>
      isRecord(value) ? { value } : { issues: [{ message: 'useDraft did not write it' }] },
  },
};

export class Shelf {
  /** Resolves when the storage has first answered. With a synchronous one, `drafts` is whole at once. */
  readonly ready: Promise<void>;
  readonly #drafts = lay<Keyed>({});
  readonly #persistence: Persistence;

  constructor(
    key: string,
    storage: PersistStorage | undefined,
    onError: (error: OpticError) => void,
  ) {
    const options = { key, storage: tidying(storage, key), schema: RECORD, onError };
    this.#persistence = persist(this.#drafts, options);
    this.ready = this.#persistence.ready;
  }

  /** By name. They are as they were read, and may be anything. */
  get drafts(): Keyed {
    return this.#drafts.get();
  }

  /** Takes some drafts away, and adds one under a new name, which it gives. */
  replace(names: ReadonlySet<string>, draft: object | undefined): string | undefined {
    const name = draft && Math.random().toString(36).slice(2).padEnd(8, '0');
    const others = Object.entries(this.drafts).filter(([other]) => !names.has(other));
    if (name || others.length < Object.keys(this.drafts).length) {
      this.#drafts.set(Object.fromEntries(name ? [...others, [`d${name}`, draft]] : others));
      void this.#persistence.flush();
    }
    return name && `d${name}`;
  }

  close(): void {
    this.#persistence.stop();
  }
}
