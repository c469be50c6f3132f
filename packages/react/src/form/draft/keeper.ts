// When a form's draft is stored and removed, from the mount of one `useDraft` with one key to its end.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { listenToPage } from '../dom/page-events.js';
import { resetField } from '../engine/accessors/field-operations.js';
import { PathAccessor } from '../engine/accessors/path-accessor.js';
import type { FormModel } from '../engine/form-model.js';
import { reset } from '../engine/operations/reset.js';
import { listen } from '../engine/tree/listeners.js';
import { Signal } from '../engine/tree/signal.js';
import { Drafts } from './drafts.js';
import { ALIKE, likeness } from './likeness.js';
import { Restorer } from './restorer.js';
import type { Settings } from './settings.js';

/** A draft is stored once the form has been still for this long, or has changed for `MAX_ROUNDS` of it. */
const PAUSE_MS = 300;
const MAX_ROUNDS = 16;

/** For each form, the last key that it had. */
const lastKeys = /* @__PURE__ */ new WeakMap<FormModel, string>();

function hasUnsaved(form: FormModel): boolean {
  const { root, saves, submission, history, conflicts } = form;
  if (conflicts.open.length > 0) return true;
  // An edit that takes back what was sent leaves the form clean.
  if (saves.doubtful.some(({ sent }) => !sameData(sent, root.value))) return true;
  const isSubmitted = form.isSubmitSuccessful && submission.editCountWhenSent === history.editCount;
  return form.isDirty && (!isSubmitted || saves.doubtful.length > 0);
}

/** A reset in a submit brings the saved record, unless the answer is still awaited and the values are others. */
const endsSubmit = ({ submission, saves, root }: FormModel, values: unknown): boolean =>
  submission.isSubmitting && (!saves.hasPending || likeness(root.value, values) >= ALIKE);

/** A token that changes with each edit, save or settled conflict, which a draft must record. */
const activityOf = ({ history, saves, conflicts }: FormModel): string =>
  [history.userEditCount, saves.count, conflicts.settledCount].join();

export class DraftKeeper {
  readonly #changes = new Signal();
  readonly #form: FormModel;
  readonly #key: string | null;
  readonly #settings: Settings;
  readonly #drafts: Drafts;
  #restorer: Restorer | undefined;
  #stopListening: (() => void) | undefined;
  #isMounted = false;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #restored = false;
  #wasDiscarded = false;
  /** The form has edits from before it had this key, which no draft under it would bring back. */
  #hasEarlierEdits = false;
  /** A draft has just been restored, and an effect may yet load its record, or do so a second time. */
  #isLoading = false;
  #loadingTimer: ReturnType<typeof setTimeout> | undefined;
  /** While the activity is this, the form's edits are another tab's or another key's, and stored there. */
  #borrowedAt: string | undefined;
  /** While the activity is this, the form holds what a reset gave it, which may be another key's record. */
  #resetAt: string | undefined;

  constructor(form: FormModel, key: string | null, settings: Settings) {
    this.#form = form;
    this.#key = key;
    this.#settings = settings;
    this.#drafts = new Drafts(form, key ?? '', settings);
  }

  readonly subscribe = (listener: () => void): (() => void) => this.#changes.listen(listener);

  readonly isRestored = (): boolean => this.#restored;

  readonly discard = (): void => {
    const form = this.#form;
    batch(() => {
      form.conflicts.clear();
      resetField(new PathAccessor(form));
      this.#wasDiscarded = true;
      // A save that is in doubt would otherwise be stored again at once.
      this.#borrowedAt = activityOf(form);
      this.#isLoading = false;
      this.#restorer?.giveUp();
      this.#drafts.remove();
      this.#setRestored(false);
    });
  };

  /** It gives the function that stops it. */
  start(): () => void {
    this.#isMounted = true;
    if (!this.#stopListening && this.#key !== null) this.#open(this.#key);
    return () => this.#stop();
  }

  #open(key: string): void {
    const [form, drafts] = [this.#form, this.#drafts];
    const hasOtherKey = (lastKeys.get(form) ?? key) !== key;
    lastKeys.set(form, key);
    this.#hasEarlierEdits = form.isDirty;
    const restorer = new Restorer(form, drafts, hasOtherKey ? form.defaults : undefined);
    this.#restorer = restorer;
    if (hasOtherKey) this.#borrowedAt = activityOf(form);

    const ready = drafts.open();
    const stops = [
      listen(form.root, () => this.#noteChange()),
      form.conflicts.changes.listen(() => this.#noteChange()),
      form.saves.changes.listen(() => this.#noteSending()),
      form.saves.onReset((values) => this.#noteReset(values)),
      drafts.listen(() => this.#followWriter()),
      listenToPage({ onHide: () => this.#update() }),
    ];
    const stopListening = (): void => stops.forEach((stop) => stop());
    this.#stopListening = stopListening;

    const first = drafts.find();
    this.#restore(() => restorer.take(first, true), form.history.hasTyped);
    void ready.then(() => {
      if (this.#stopListening !== stopListening || first.length > 0) return;
      // A storage that is slow has only answered now.
      const found = drafts.find();
      if (this.#wasDiscarded) found.forEach((it) => drafts.giveUp(it));
      else this.#restore(() => restorer.take(found), form.isDirty);
      this.#noteChange();
    });
  }

  /** It is one batch, so that the listeners here find the keeper up to date. */
  #restore(run: () => boolean, hasOwnEdits: boolean): void {
    batch(() => {
      if (!run()) return;
      this.#resetAt = undefined;
      // The tab that wrote the draft may be open still, and only it can replace that with a later one.
      const isBorrowed = !hasOwnEdits && this.#drafts.isStored;
      this.#borrowedAt = isBorrowed ? activityOf(this.#form) : undefined;
      this.#setRestored(true);
      this.#update();
      this.#isLoading = true;
      clearTimeout(this.#loadingTimer);
      this.#loadingTimer = setTimeout(() => (this.#isLoading = false), PAUSE_MS);
    });
  }

  /** The form holds a restored draft, and the user has done nothing here since. */
  get #isOnlyShowing(): boolean {
    return this.#restored && !this.#hasEarlierEdits && this.#borrowedAt === activityOf(this.#form);
  }

  /**
   * The tab that wrote the draft may go on, save it or discard it. What this one shows would then clash
   * with that, or double a row that has got its id, so it takes the drafts as they are now.
   */
  #followWriter(): void {
    const [form, drafts] = [this.#form, this.#drafts];
    if (!this.#isOnlyShowing || !drafts.isRestoredOutdated) return;
    // The reset would call off a save that is being validated.
    if (form.saves.isBusy || form.submission.isSubmitting) return;
    // If both tabs saved by themselves, the server would get a new row twice.
    form.saves.isLeftToOtherTab = (): boolean =>
      this.#stopListening !== undefined && this.#isOnlyShowing;
    batch(() => {
      this.#restorer?.startOver();
      drafts.release();
      reset(form, form.defaults);
      this.#setRestored(false);
      this.#restore(() => this.#restorer?.take(drafts.find()) ?? false, false);
    });
  }

  #noteChange(): void {
    const form = this.#form;
    const { isJustRestored } = form.history;
    const retry = (): boolean => this.#restorer?.retry(this.#isLoading && isJustRestored) ?? false;
    this.#restore(retry, form.isDirty && !isJustRestored);
    if (this.#isOnlyShowing) this.#drafts.read();
    this.#followWriter();
    // A reset may come just before the key changes, and the old record's draft must then stay.
    if (!hasUnsaved(form) && this.#resetAt !== activityOf(form)) this.#update();
    else if (this.#timer === undefined) this.#updateAfterPause(1);
    if (!this.#isMounted) this.#closeWhenIdle();
  }

  /** The next page must know what was sent, or it would take a saved row for someone else's. */
  #noteSending(): void {
    const form = this.#form;
    if (
      form.saves.unanswered.some(({ status }) => status === 'pending' || status === 'submitted')
    ) {
      this.#restorer?.forgetRestored();
      this.#isLoading = false;
    }
    if (this.#resetAt !== activityOf(form)) this.#update();
    this.#noteChange();
  }

  #noteReset(values: unknown): void {
    const form = this.#form;
    this.#hasEarlierEdits = false;
    if (values === undefined || endsSubmit(form, values)) {
      this.#restorer?.forgetRestored();
      this.#isLoading = false;
      return;
    }
    if (this.#resetAt !== activityOf(form)) this.#update();
    this.#resetAt = activityOf(form);
    if (this.#isMounted) this.#restorer?.noteDropped();
    else this.#close();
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
    const isBorrowed = this.#borrowedAt === activityOf(this.#form);
    if (hasUnsaved(this.#form)) {
      if (!isBorrowed) this.#drafts.store();
      return;
    }
    if (!isBorrowed || !this.#restorer?.isOnBlanks) this.#drafts.remove();
    this.#setRestored(false);
  }

  #setRestored(restored: boolean): void {
    if (this.#restored === restored) return;
    this.#restored = restored;
    this.#changes.emit();
  }

  #stop(): void {
    this.#isMounted = false;
    const hasOtherKey = this.#settings().key !== this.#key;
    if (!hasOtherKey || this.#resetAt !== activityOf(this.#form)) this.#update();
    if (hasOtherKey) {
      this.#close();
    } else {
      this.#drafts.announceWrites();
      this.#closeWhenIdle();
    }
  }

  /** A save or a submit may yet make the draft needless. And `StrictMode` starts it again at once. */
  #closeWhenIdle(): void {
    queueMicrotask(() => {
      const { saves, submission } = this.#form;
      if (!this.#isMounted && !saves.isBusy && !submission.isSubmitting) this.#close();
    });
  }

  #close(): void {
    clearTimeout(this.#loadingTimer);
    this.#isLoading = false;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#stopListening?.();
    this.#stopListening = undefined;
    this.#drafts.close();
  }
}
