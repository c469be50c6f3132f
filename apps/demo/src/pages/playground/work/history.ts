import { derive, lay, type ReadFocus } from '@optics/core/store';
import { historyAsText, isTooLarge, toSaved, type SavedEntry } from './format.js';
import { save, type GetStorage, type Saving } from './save.js';
import { holds, ownParts, workOf, type Work } from './work.js';

export interface Entry extends Work {
  readonly id: string;
  readonly changedAt: number;
  /** The data was too large to save, and this page does not have it. `text` is empty. */
  readonly lacksData: boolean;
}

// `crypto.randomUUID` is missing from a page served over plain HTTP.
const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

/**
 * The visitor's work from every tab and visit. A page writes only to an entry that it has made
 * itself, and `persist` merges the lists by id, so no tab can overwrite the work of another.
 */
export class WorkHistory {
  /** The newest comes first. */
  readonly entries: ReadFocus<readonly Entry[]>;
  readonly saving: Saving;
  readonly #saved = lay<readonly SavedEntry[]>([]);
  /** Data that is too large to save, by the id of its entry. */
  readonly #largeTexts = lay<Readonly<Record<string, string | undefined>>>({});
  #currentId = newId();

  constructor(getStorage: GetStorage) {
    this.saving = save(this.#saved, getStorage, {
      key: 'optics-playground-history',
      convert: historyAsText,
    });
    this.entries = derive([this.#saved, this.#largeTexts], (saved, largeTexts) =>
      saved
        .map((entry): Entry => {
          const text = entry.text ?? largeTexts[entry.id];
          return { ...entry, text: text ?? '', lacksData: text === undefined };
        })
        .filter((entry) => ownParts(entry).length > 0)
        .reverse()
        .sort((a, b) => b.changedAt - a.changedAt),
    );
  }

  /** Writes the work to the current entry, unless another has all of it already. */
  keep(work: Work): void {
    const id = this.#currentId;
    const isKept = (entry: Entry): boolean =>
      entry.id !== id &&
      holds(entry, work) &&
      (Boolean(work.unapproved) || !entry.unapproved);
    if (ownParts(work).length === 0 || this.entries.get().some(isKept))
      this.remove(id);
    else this.put({ ...workOf(work), id, changedAt: Date.now(), lacksData: false });
  }

  /** Leaves the current entry as it is for good. */
  startNextEntry(): void {
    this.#currentId = newId();
  }

  put(entry: Entry): void {
    const { id, changedAt, text, lacksData } = entry;
    const saved = {
      ...toSaved(entry),
      ...(lacksData && { text: null }),
      id,
      changedAt,
    };
    this.#largeTexts.using(id).set(isTooLarge(text) ? text : undefined);
    this.#saved.update((all) =>
      all.some((other) => other.id === id)
        ? all.map((other) => (other.id === id ? saved : other))
        : [...all, saved],
    );
  }

  remove(id: string): void {
    if (!this.#saved.get().some((entry) => entry.id === id)) return;
    this.#saved.update((all) => all.filter((entry) => entry.id !== id));
    this.#largeTexts.using(id).set(undefined);
  }
}
