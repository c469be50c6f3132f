// The saves of one form: one at a time, each validated, sent, and sent again after a `rebase`.
import { batch } from '@optics/core/store';
import { cached, failBecause } from '@optics/internal';
import { isEvent, isFromInnerForm } from '../dom/events.js';
import { buttonWithAction, submitFrom } from '../dom/submit.js';
import type { FormModel } from '../engine/form-model.js';
import { validateQuietly, type QuietOptions } from '../engine/operations/validate-quietly.js';
import { listen } from '../engine/tree/listeners.js';
import { Signal } from '../engine/tree/signal.js';
import { isThenable } from '../engine/validation/thenables.js';
import type { SaveStatus } from '../types/save.js';
import { Exchange } from './exchange.js';
import { Inbox } from './inbox.js';
import { editCountsOf, Progress } from './progress.js';
import type { Settings } from './settings.js';

/** How often one save is sent while the server keeps having something newer. */
const MAX_SENDS = 5;
/** How often one save validates while the values keep changing. */
const MAX_VALIDATIONS = 100;

/** One save, from its validation to its last answer. */
interface Turn extends QuietOptions {
  readonly settings: Settings;
  /** For a save that the user has asked for: how many conflicts had come by then. It overrules those. */
  readonly seenConflicts?: number;
  exchange?: Exchange;
  isWaitingForAnswer?: boolean;
  isAccepted?: boolean;
  wasReset?: boolean;
  /** That reset has given the form other values. */
  isAbandoned?: boolean;
}

const isAsked = (turn: Turn | undefined): boolean => turn?.seenConflicts !== undefined;

const noop = (): void => undefined;

export class Saver {
  readonly progress: Progress;
  readonly #changes = new Signal();
  readonly #form: FormModel;
  readonly #inbox: Inbox;
  #turn: Turn | undefined;
  /** Each starts a save that had to wait, or with `false` calls it off. */
  readonly #waiting: ((mayStart: boolean) => void)[] = [];

  constructor(form: FormModel) {
    this.#form = form;
    this.#inbox = new Inbox(form);
    this.progress = new Progress(form);
    form.saves.onReset((values) => this.#reset(values !== undefined));
  }

  get status(): SaveStatus {
    return isAsked(this.#turn) || this.#turn?.exchange ? 'saving' : this.progress.status;
  }

  get isBusy(): boolean {
    return this.#turn !== undefined;
  }

  /** Whether a save by itself would have something to send, and may. */
  get isDue(): boolean {
    const { progress } = this;
    return progress.hasUnsent && !progress.isRefused && this.#form.conflicts.open.length === 0;
  }

  /** Hears of all that `status` and `isDue` depend on. It gives the function that stops that. */
  subscribe(listener: () => void): () => void {
    const { root, saves, conflicts } = this.#form;
    const signals = [saves.changes, conflicts.changes, this.#changes];
    const stops = [listen(root, listener), ...signals.map((signal) => signal.listen(listener))];
    return () => stops.forEach((stop) => stop());
  }

  /** For the option `data`. */
  receive(data: unknown, settings: Settings): void {
    this.#inbox.hold(data, settings);
    if (!this.#turn?.isWaitingForAnswer) this.#release();
  }

  /** For `save()`. `given` is its argument, such as the event of a submit. */
  async save(settings: Settings, given: unknown): Promise<boolean> {
    const form = this.#form;
    if (isFromInnerForm(given)) return false;
    if (buttonWithAction(given)) return submitFrom(form, given, { onValid: noop, onInvalid: noop });
    const turn = { settings, seenConflicts: form.conflicts.openedCount, showsAll: true };
    if (!this.#turn) return this.#take(turn, () => this.#submit(turn, given));

    if (isEvent(given)) given.preventDefault?.();
    return this.#whenFree(() => {
      const { hasUnsent, failureCount, isRefused } = this.progress;
      const isNeedless = !hasUnsent && failureCount === 0 && !isRefused;
      return isNeedless || this.#take(turn, () => this.#submit(turn, undefined));
    });
  }

  /** For `auto`. It sends before it returns, unless it must wait for a validator or another save. */
  saveIfDue(settings: Settings, options: QuietOptions = {}): void {
    const turn = { ...options, settings };
    const start = (): Promise<boolean> | boolean =>
      this.isDue && this.#take(turn, () => this.#validateAndSend(turn, 1));
    void (this.#turn ? this.#whenFree(start) : start());
  }

  #whenFree(start: () => Promise<boolean> | boolean): Promise<boolean> {
    return new Promise((resolve) => this.#waiting.push((mayStart) => resolve(mayStart && start())));
  }

  /** Runs one save, and resolves to whether the server has all the edits. */
  async #take(turn: Turn, run: () => unknown): Promise<boolean> {
    const { progress } = this;
    this.#turn = turn;
    progress.noteStart();
    this.#changes.emit();
    const endHold = this.#form.saves.hold();
    try {
      await run();
    } catch (error) {
      if (!turn.isAbandoned) {
        progress.noteFailure(error);
        this.#failSubmit(turn);
      }
    }
    endHold();
    const hasAll = Boolean(turn.isAccepted) && !progress.hasUnsent;
    if (turn.isAbandoned) return hasAll;

    batch(() => {
      this.#turn = undefined;
      this.#changes.emit();
      try {
        this.#release();
      } catch (error) {
        progress.noteFailure(error);
      }
    });
    this.#startNext();
    return hasAll;
  }

  /** One that finds nothing to send takes no turn. */
  #startNext(): void {
    while (!this.#turn && this.#waiting.length > 0) this.#waiting.shift()?.(true);
  }

  #release(): void {
    const wasInDoubt = this.#form.saves.doubtful.length > 0;
    this.#inbox.release();
    // The data has shown that the server got the save after all.
    if (wasInDoubt && !this.progress.isInDoubt) this.progress.endFailure();
  }

  #submit(turn: Turn, given: unknown): unknown {
    const form = this.#form;
    // It was called in the handler of a submit, and a second one would be ignored.
    if (form.submission.isSubmitting) {
      if (isEvent(given)) given.preventDefault?.();
      return this.#validateAndSend(turn, 1);
    }
    return submitFrom(form, given, {
      onValid: (output) => this.#send(turn, output, 1),
      onInvalid: () => this.progress.noteInvalid(),
    });
  }

  async #validateAndSend(turn: Turn, sendCount: number): Promise<void> {
    for (let count = 0; count < MAX_VALIDATIONS; count++) {
      const pending = validateQuietly(this.#form, turn);
      const verdict = isThenable(pending) ? await pending : pending;
      if (turn.isAbandoned) return;
      if (verdict === 'outdated') continue;
      if (verdict !== 'invalid') return this.#send(turn, verdict.output, sendCount);
      this.progress.noteInvalid();
      this.#failSubmit(turn);
      return;
    }
    failBecause('useSave', `found other values after each of ${MAX_VALIDATIONS} validations`);
  }

  async #send(turn: Turn, output: unknown, sendCount: number): Promise<void> {
    const { progress } = this;
    if (this.#hasUnseenConflict(turn)) {
      this.#failSubmit(turn);
      return;
    }
    const sent = editCountsOf(this.#form);
    const exchange = batch(() => {
      this.#changes.emit();
      turn.isWaitingForAnswer = true;
      return (turn.exchange = new Exchange(this.#form, this.#inbox, turn.settings, isAsked(turn)));
    });
    const answer = await exchange.run(output);
    turn.isAccepted = answer === 'accepted';
    if (turn.isAbandoned) return;
    if (answer === 'rebased') return this.#sendAgain(turn, sendCount);
    progress.endFailure();
    progress.error = exchange.lateError;
    if (turn.wasReset) return;
    if (answer === 'accepted') progress.noteAccepted(sent);
    else progress.noteRefused(sent);
  }

  async #sendAgain(turn: Turn, sendCount: number): Promise<void> {
    const { progress } = this;
    turn.isWaitingForAnswer = false;
    this.#release();
    if (this.#hasUnseenConflict(turn)) {
      progress.endFailure();
      this.#failSubmit(turn);
    } else if (!this.#form.isDirty && !progress.isInDoubt) {
      // The server's newer version has all the edits already.
      progress.endFailure();
      turn.isAccepted = true;
    } else if (sendCount < MAX_SENDS) {
      await this.#validateAndSend(turn, sendCount + 1);
    } else {
      failBecause(
        'useSave',
        `found that the server had a newer version ${MAX_SENDS} times in a row`,
      );
    }
  }

  /** The user cannot have meant to overrule one that came after they asked. */
  #hasUnseenConflict({ seenConflicts }: Turn): boolean {
    const { open, openedCount } = this.#form.conflicts;
    return open.length > 0 && openedCount !== seenConflicts;
  }

  #failSubmit(turn: Turn): void {
    if (isAsked(turn)) this.#form.submission.noteRefusal();
  }

  /** With other values the form is free at once, since a `send` may never end. */
  #reset(hasValues: boolean): void {
    const turn = this.#turn;
    this.progress.reset(hasValues);
    this.#changes.emit();
    if (turn) turn.wasReset = true;
    if (!hasValues) return;
    this.#inbox.reset();
    if (turn) turn.isAbandoned = true;
    turn?.exchange?.abandon();
    this.#turn = undefined;
    for (const start of this.#waiting.splice(0)) start(false);
  }
}

const savers = /* @__PURE__ */ new WeakMap<FormModel, Saver>();

/** A form has one, so that a save outlives the component that began it. */
export const saverOf = (form: FormModel): Saver => cached(savers, form, () => new Saver(form));
