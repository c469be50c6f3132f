// When a form saves by itself: after a pause, after a failure, and when it or the page goes.
import { listenToPage } from '../dom/page-events.js';
import type { FormModel } from '../engine/form-model.js';
import { validatorsOf, type Validators } from '../engine/operations/validate-quietly.js';
import { saverOf, type Saver } from './saver.js';
import type { Settings } from './settings.js';

const FIRST_RETRY_MS = 1_000;
const LONGEST_RETRY_MS = 60_000;

export class Autosave {
  readonly #form: FormModel;
  readonly #saver: Saver;
  readonly #settings: Settings;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The pause has passed during a save, so the next one follows that at once. */
  #isOverdue = false;
  /** The counts of edits and of failures that the timer was set for. */
  #editCount = 0;
  #failureCount = 0;
  #formerValidators: Validators | undefined;

  constructor(form: FormModel, settings: Settings) {
    this.#form = form;
    this.#saver = saverOf(form);
    this.#settings = settings;
  }

  /** It gives the function that stops it. */
  start(): () => void {
    const stops = [
      this.#saver.subscribe(() => this.#check()),
      listenToPage({ onHide: () => this.#saveNow(), onOnline: () => this.#saveNow() }),
    ];
    this.#check();
    return () => {
      stops.forEach((stop) => stop());
      this.#cancel();
    };
  }

  /** Call it before the form's fields unmount: their validators count for its last save. */
  noteValidators(): void {
    if (this.#delay !== undefined) this.#formerValidators = validatorsOf(this.#form);
  }

  /** For an unmount. What a draft has just restored stays in the draft, as under `StrictMode`. */
  flush(): void {
    if (!this.#form.history.isJustRestored) this.#saveNow();
  }

  get #delay(): number | undefined {
    const { auto } = this.#settings();
    return auto === false ? undefined : auto;
  }

  #check(): void {
    const [saver, delay] = [this.#saver, this.#delay];
    if (delay === undefined) return;
    const { editCount } = this.#form.history;
    const { failureCount } = saver.progress;
    const [hasEdit, hasFailed] = [editCount !== this.#editCount, failureCount > this.#failureCount];
    [this.#editCount, this.#failureCount] = [editCount, failureCount];
    const retryDelay = Math.min(FIRST_RETRY_MS * 2 ** (failureCount - 1), LONGEST_RETRY_MS);

    if (hasFailed) this.#saveAfter(retryDelay);
    else if (hasEdit) this.#saveAfter(delay);
    else if (saver.isBusy) return;
    else if (!saver.isDue) this.#cancel();
    else if (this.#isOverdue) this.#saveAfter(0);
    else if (this.#timer === undefined) this.#saveAfter(failureCount > 0 ? retryDelay : delay);
  }

  #saveAfter(milliseconds: number): void {
    this.#cancel();
    this.#timer = setTimeout(() => {
      this.#timer = undefined;
      if (this.#saver.isBusy) this.#isOverdue = true;
      else this.#saveNow();
    }, milliseconds);
  }

  #saveNow(): void {
    this.#cancel();
    if (this.#delay === undefined || this.#form.saves.isLeftToOtherTab?.()) return;
    this.#saver.saveIfDue(this.#settings, { formerValidators: this.#formerValidators });
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#isOverdue = false;
  }
}
