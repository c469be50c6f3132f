// When the drafts that were found come into the form: at once, or when it has their record.
import { batch } from '@optics/core/store';
import type { FormModel } from '../engine/form-model.js';
import { reset } from '../engine/operations/reset.js';
import type { Drafts, Found } from './drafts.js';
import { ALIKE, hasOtherId, isBlank, likeness } from './likeness.js';

/** A draft that is in the form, and how well the form's defaults fitted it then. */
interface Restored extends Found {
  readonly fit: number;
  /** It was merged with defaults that may be only a placeholder. */
  readonly isProvisional: boolean;
}

export class Restorer {
  readonly #form: FormModel;
  readonly #drafts: Drafts;
  /** The form had these defaults under another key, so they may be another record's. */
  readonly #foreignDefaults: unknown;
  #waiting: readonly Found[] = [];
  #restored: readonly Restored[] = [];
  /** A reset has dropped these. If it has brought their record, they come back. */
  #dropped: readonly Restored[] = [];
  /** The form's defaults, and the state of its data, when it last looked. */
  #lastDataState: readonly unknown[] = [];

  constructor(form: FormModel, drafts: Drafts, foreignDefaults: unknown) {
    this.#form = form;
    this.#drafts = drafts;
    this.#foreignDefaults = foreignDefaults;
  }

  /** Blanks may hide a draft's edits, as when it has only emptied a field, so it must not go yet. */
  get isOnBlanks(): boolean {
    return (
      this.#restored.some(({ isProvisional }) => isProvisional) && isBlank(this.#form.defaults)
    );
  }

  /** It tells whether it has restored any. */
  take(found: readonly Found[], isAtMount = false): boolean {
    if (found.length === 0) return false;
    return batch(() => {
      this.#form.saves.dataSource?.catchUp();
      const restored = found.filter((it) => this.#restoreOrKeep(it, isAtMount));
      this.#lastDataState = this.#dataState();
      return restored.length > 0;
    });
  }

  /** Call it after a change of the form. With `isLoading`, the record may be given a second time. */
  retry(isLoading: boolean): boolean {
    const form = this.#form;
    const state = this.#dataState();
    const hasNews = state.some((it, index) => it !== this.#lastDataState[index]);
    if (!hasNews && this.#dropped.length === 0) return false;
    this.#lastDataState = state;
    const gainOf = ({ draft, fit }: Restored): number =>
      likeness(draft.defaults, form.defaults) - fit;

    // The record has been merged into what the draft and a placeholder had made. It starts again.
    const isSuperseded = (it: Restored): boolean => it.isProvisional && gainOf(it) > 0;
    if (form.history.isJustRestored && this.#restored.some(isSuperseded))
      reset(form, form.defaults);

    const returning = this.#dropped.filter(
      (it) => gainOf(it) > 0 || (isLoading && gainOf(it) === 0),
    );
    const due = this.#waiting;
    [this.#dropped, this.#waiting] = [[], []];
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

  /** The drafts are about to be found anew. */
  startOver(): void {
    [this.#waiting, this.#restored, this.#dropped] = [[], [], []];
  }

  giveUp(): void {
    for (const found of this.#waiting) this.#drafts.giveUp(found);
    this.#waiting = [];
    this.forgetRestored();
  }

  #dataState(): unknown[] {
    return [this.#form.defaults, this.#form.saves.dataSource?.load];
  }

  #restoreOrKeep(found: Found, isAtMount: boolean): boolean {
    const { defaults, saves } = this.#form;
    const { draft } = found;
    const fit = likeness(draft.defaults, defaults);
    const load = saves.dataSource?.load;
    const isNewest = this.#isNewerThanDefaults(found, load === 'pending' && fit < ALIKE);
    // Without data, another id may only be one that a form for a new record makes up at each mount.
    const isOtherRecord =
      (load === 'done' && hasOtherId(draft.defaults, defaults)) ||
      (defaults === this.#foreignDefaults && fit < ALIKE);
    // A placeholder cannot fill in what was left out, and a save would then send blanks.
    const lacksParts = isNewest && load === 'pending' && draft.omitted.length > 0;
    if (isOtherRecord || lacksParts) {
      this.#waiting = [...this.#waiting, found];
      return false;
    }
    if (!this.#drafts.restore(found, { isNewest, isAtMount })) return false;
    this.#restored = [
      ...this.#restored,
      { ...found, fit, isProvisional: !isNewest && fit < ALIKE },
    ];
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
