// When the drafts that were found come into the form: at once, or when it has their record.
import { batch } from '@optics/core/store';
import type { FormModel } from '../engine/form-model.js';
import type { Drafts, Found } from './drafts.js';
import { ALIKE, likeness } from './likeness.js';

/** A draft that is in the form, and how well the form's defaults fitted it then. */
interface Restored extends Found {
  readonly fit: number;
}

export class Restorer {
  readonly #form: FormModel;
  readonly #drafts: Drafts;
  /** The form had these defaults under another key, so they may be another record's. */
  readonly #foreignDefaults: unknown;
  #waiting: readonly Found[] = [];
  /** The defaults that those are waiting to see replaced. */
  #waitingOn: unknown;
  #restored: readonly Restored[] = [];
  /** A reset has dropped these. If it has brought their record, they come back. */
  #dropped: readonly Restored[] = [];

  constructor(form: FormModel, drafts: Drafts, foreignDefaults: unknown) {
    this.#form = form;
    this.#drafts = drafts;
    this.#foreignDefaults = foreignDefaults;
  }

  /** It tells whether it has restored any. */
  take(found: readonly Found[]): boolean {
    if (found.length === 0) return false;
    return batch(() => {
      this.#form.saves.dataSource?.catchUp();
      const restored = found.filter((it) => this.#restoreOrKeep(it));
      this.#waitingOn = this.#form.defaults;
      return restored.length > 0;
    });
  }

  /** Call it after a change of the form. With `isLoading`, the record may be given a second time. */
  retry(isLoading: boolean): boolean {
    if (this.#waiting.length + this.#dropped.length === 0) return false;
    const { defaults } = this.#form;
    const returning = this.#dropped.filter(({ draft, fit }) => {
      const fitNow = likeness(draft.defaults, defaults);
      return fitNow > fit || (isLoading && fitNow === fit);
    });
    const hasData = defaults !== this.#waitingOn || this.#form.saves.dataSource?.load === 'done';
    const due = hasData && defaults !== this.#foreignDefaults ? this.#waiting : [];
    this.#dropped = [];
    if (due.length > 0) this.#waiting = [];
    return this.take([...returning, ...due]);
  }

  /** For a reset to other values. */
  noteDropped(): void {
    this.#dropped = [...this.#dropped, ...this.#restored];
    this.#restored = [];
  }

  /** The restored edits have been sent or taken back, and must not return. */
  forgetRestored(): void {
    this.#restored = [];
  }

  giveUp(): void {
    for (const found of this.#waiting) this.#drafts.giveUp(found);
    this.#waiting = [];
    this.forgetRestored();
  }

  #restoreOrKeep(found: Found): boolean {
    const { defaults, saves } = this.#form;
    const { draft } = found;
    const fit = likeness(draft.defaults, defaults);
    const isLoading = saves.dataSource?.load === 'pending';
    const isNewest = this.#isNewerThanDefaults(found, isLoading && fit < ALIKE);
    // A placeholder cannot fill in what was left out, and a save would then send blanks.
    const mustWait =
      (defaults === this.#foreignDefaults && fit < ALIKE) ||
      (isNewest && isLoading && draft.omitted.length > 0);
    if (mustWait) this.#waiting = [...this.#waiting, found];
    if (mustWait || !this.#drafts.restore(found, isNewest)) return false;
    this.#restored = [...this.#restored, { ...found, fit }];
    return true;
  }

  #isNewerThanDefaults({ draft }: Found, isPlaceholder: boolean): boolean {
    const { defaults, firstDefaults, saves } = this.#form;
    const source = saves.dataSource;
    const [own, present] = [draft.defaults, defaults].map((data) => source?.revisionOf(data));
    if (own !== undefined && present !== undefined && own !== present) return own > present;
    if (defaults !== firstDefaults) return false;
    return isPlaceholder || (draft.isAheadOfDefaults && source?.load !== 'done');
  }
}
