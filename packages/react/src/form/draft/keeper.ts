// When a form's draft is restored, stored and removed.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { listenToPage } from '../dom/page-events.js';
import { resetField } from '../engine/accessors/field-operations.js';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { listen } from '../engine/tree/listeners.js';
import { Signal } from '../engine/tree/signal.js';
import { Drafts } from './drafts.js';
import type { Settings } from './settings.js';

/** A draft is stored once the form has been still for this long, or has changed for `MAX_ROUNDS` of it. */
const PAUSE_MS = 300;
const MAX_ROUNDS = 16;

type Entry = readonly [name: string, stored: unknown];

export class DraftKeeper {
  readonly #changes = new Signal();
  readonly #form: FormModel;
  readonly #key: string | null;
  readonly #settings: Settings;
  readonly #drafts: Drafts;
  #stopListening: (() => void) | undefined;
  #isMounted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #restored = false;
  /** Drafts that wait for the form's data. */
  #postponed: readonly Entry[] = [];
  /** Drafts that were restored before the form had its record, and so again if a reset brings that. */
  #early: readonly Entry[] = [];
  /** The defaults of such a draft, where the form had only a placeholder. */
  #draftDefaults: unknown;
  /** Another effect of the same commit may yet load the record. */
  #isStarting = false;
  /** The form has been given other values, and nothing has been edited since. */
  #editCountAtLoad: number | undefined;

  constructor(form: FormModel, key: string | null, settings: Settings) {
    this.#form = form;
    this.#key = key;
    this.#settings = settings;
    this.#drafts = new Drafts(form, key ?? '', settings);
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#changes.listen(listener);

  readonly isRestored = (): boolean => this.#restored;

  /** It gives the function that stops it. */
  start(): () => void {
    this.#isMounted = true;
    if (!this.#stopListening && this.#key !== null) this.#open();
    return () => this.#stop();
  }

  readonly discard = (): void => {
    const form = this.#form;
    batch(() => {
      form.conflicts.clear();
      resetField(new PathAccessor(form));
      this.#postponed = [];
      this.#early = [];
      this.#update();
      this.#setRestored(false);
    });
  };

  get #hasUnsaved(): boolean {
    const { root, saves, submission, history, conflicts } = this.#form;
    if (conflicts.open.length > 0) return true;
    // An edit that takes back what was sent leaves the form clean.
    if (saves.doubtful.some(({ sent }) => !sameData(sent, root.value))) return true;
    const isSubmitted =
      this.#form.isSubmitSuccessful && submission.editCountWhenSent === history.editCount;
    return this.#form.isDirty && (!isSubmitted || saves.doubtful.length > 0);
  }

  #open(): void {
    const form = this.#form;
    const ready = this.#drafts.open();
    const stops = [
      listen(form.root, () => this.#noteChange()),
      form.conflicts.changes.listen(() => this.#noteChange()),
      // The next page must know what was sent, or it would take a saved row for someone else's.
      form.saves.changes.listen(() => this.#noteSending()),
      form.saves.onReset((hasValues) => this.#noteReset(hasValues)),
      listenToPage({ onHide: () => this.#update() }),
    ];
    const stopListening = (): void => stops.forEach((stop) => stop());
    this.#stopListening = stopListening;

    const first = this.#drafts.waiting;
    this.#isStarting = true;
    queueMicrotask(() => (this.#isStarting = false));
    this.#restore(first);
    void ready.then(() => {
      if (this.#stopListening === stopListening && first.length === 0)
        this.#restore(this.#drafts.waiting);
    });
  }

  #restore(entries: readonly Entry[]): void {
    if (entries.length === 0) return;
    batch(() => {
      this.#postponed = [];
      const outcomes = entries.map((entry) => this.#drafts.restore(...entry));
      const withOutcome = (...wanted: string[]): Entry[] =>
        entries.filter((_, index) => wanted.includes(outcomes[index] ?? ''));
      this.#postponed = withOutcome('postponed');
      this.#early = withOutcome('merged', 'newest');
      this.#draftDefaults = outcomes.includes('newest') ? this.#form.defaults : undefined;
      if (this.#early.length > 0) this.#setRestored(true);
      this.#update();
    });
  }

  #noteChange(): void {
    const { defaults, firstDefaults, saves, history } = this.#form;
    const isLoaded = defaults !== firstDefaults || saves.dataSource?.load !== 'pending';
    if (this.#postponed.length > 0 && isLoaded) this.#restore(this.#postponed);
    // A reset may come just before the key changes, and the old record's draft must then stay.
    if (this.#editCountAtLoad !== history.editCount && !this.#hasUnsaved) this.#update();
    else if (this.#timer === undefined) this.#updateAfterPause(1);
  }

  #noteSending(): void {
    if (this.#editCountAtLoad === this.#form.history.editCount) this.#noteChange();
    else this.#update();
    if (!this.#isMounted) this.#closeWhenIdle();
  }

  #noteReset(hasValues: boolean): void {
    const { history } = this.#form;
    if (!hasValues) {
      this.#early = [];
      return;
    }
    if (this.#editCountAtLoad !== history.editCount) this.#update();
    this.#editCountAtLoad = history.editCount;
    const isEarly = this.#isStarting || this.#form.defaults === this.#draftDefaults;
    if (!this.#isMounted) this.#close();
    else if (isEarly && history.isJustRestored)
      this.#postponed = [...this.#postponed, ...this.#early];
  }

  /** One timer serves a whole run of keystrokes. */
  #updateAfterPause(round: number): void {
    const { editCount } = this.#form.history;
    this.#timer = setTimeout(() => {
      const isStill = this.#form.history.editCount === editCount;
      if (isStill || round === MAX_ROUNDS) this.#update();
      else this.#updateAfterPause(round + 1);
    }, PAUSE_MS);
  }

  #update(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (this.#hasUnsaved) {
      this.#drafts.store();
    } else {
      this.#drafts.remove();
      this.#setRestored(false);
    }
  }

  #setRestored(restored: boolean): void {
    if (this.#restored === restored) return;
    this.#restored = restored;
    this.#changes.emit();
  }

  #stop(): void {
    this.#isMounted = false;
    const hasOtherKey = this.#settings().key !== this.#key;
    const hasOtherRecord = hasOtherKey && this.#editCountAtLoad === this.#form.history.editCount;
    if (!hasOtherRecord) this.#update();
    if (hasOtherKey) this.#close();
    else this.#closeWhenIdle();
  }

  /** The save that an unmount sets off may yet make the draft needless. `StrictMode` starts it again. */
  #closeWhenIdle(): void {
    queueMicrotask(() => {
      const { saves } = this.#form;
      if (!this.#isMounted && !saves.isBusy) this.#close();
    });
  }

  #close(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#drafts.close();
  }
}
