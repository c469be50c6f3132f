// The saves of one form: one at a time, each validated, sent, and sent again after a `rebase`.
import { batch } from '@optics/core/store';
import { cached, failBecause } from '@optics/internal';
import { isEvent, isFromInnerForm } from '../dom/events.js';
import { buttonWithAction, submitFrom } from '../dom/submit.js';
import type { FormModel } from '../engine/form-model.js';
import { withParseError } from '../engine/meta/indexes.js';
import { validateQuietly, type QuietOptions } from '../engine/operations/validate-quietly.js';
import { Signal } from '../engine/tree/signal.js';
import { isThenable } from '../engine/validation/thenables.js';
import type { SaveStatus } from '../types/save.js';
import { Exchange } from './exchange.js';
import { Inbox } from './inbox.js';
import type { Settings } from './settings.js';

/** How often one save is sent while the server keeps having something newer. */
const MAX_SENDS = 5;
/** How often one save validates while the values keep changing. */
const MAX_VALIDATIONS = 100;

/** One save, from its validation to its last answer. */
interface Turn extends QuietOptions {
  readonly settings: Settings;
  /** The user has asked for it. */
  readonly isAsked: boolean;
  exchange?: Exchange;
  isAccepted?: boolean;
  wasReset?: boolean;
  /** That reset has given the form other values. */
  isAbandoned?: boolean;
}

/** A state of the form, by which the saver tells that nothing has changed since. */
interface Moment {
  readonly editCount: number;
  readonly defaults: unknown;
  /** A refusal by the server does not depend on these. */
  readonly liftedChecks?: number | undefined;
}

export class Saver {
  /** Tells of a change of its own state. The form and its conflicts tell of theirs. */
  readonly changes = new Signal();
  readonly #form: FormModel;
  readonly #inbox: Inbox;
  #turn: Turn | undefined;
  /** Each starts a save that had to wait, or with `false` calls it off. */
  readonly #waiting: ((mayStart: boolean) => void)[] = [];
  #failure: { readonly error: unknown; readonly count: number } | undefined;
  /** When validation or the server last refused. */
  #refusedAt: Moment | undefined;
  /** The count of edits that the server has. The form may still differ, by a space that is being typed. */
  #savedEditCount: number | undefined;

  constructor(form: FormModel) {
    this.#form = form;
    this.#inbox = new Inbox(form);
    form.saves.onReset((hasValues) => this.#reset(hasValues));
    form.conflicts.changes.listen(() => (this.#savedEditCount = undefined));
  }

  get status(): SaveStatus {
    const form = this.#form;
    if (this.#turn?.isAsked || this.#turn?.exchange) return 'saving';
    if (form.conflicts.open.length > 0) return 'conflict';
    if (this.#isRefused || withParseError.hasAny(form.root)) return 'invalid';
    if (!form.isDirty && !this.#isInDoubt) return 'saved';
    if (this.#failure) return 'failed';
    return form.hasErrors ? 'invalid' : 'unsaved';
  }

  get error(): unknown {
    return this.#failure?.error;
  }

  /** How many saves in a row have failed. */
  get failureCount(): number {
    return this.#failure?.count ?? 0;
  }

  get isBusy(): boolean {
    return this.#turn !== undefined;
  }

  /** Whether a save by itself would have something to send, and may. */
  get isDue(): boolean {
    return this.#hasUnsent && this.#form.conflicts.open.length === 0 && !this.#isRefused;
  }

  /** For the option `data`. */
  receive(data: unknown, settings: Settings): void {
    this.#inbox.hold(data, settings);
    if (!this.#turn) this.#release();
  }

  /** For `save()`. `given` is its argument, such as the event of a submit. */
  async save(settings: Settings, given: unknown): Promise<boolean> {
    const form = this.#form;
    if (isFromInnerForm(given)) return false;
    if (buttonWithAction(given)) return submitFrom(form, given, { onValid: noop, onInvalid: noop });
    const turn = (): Turn => ({ settings, isAsked: true, showsAll: true });
    if (!this.#turn) return this.#take(turn(), (it) => this.#submit(it, given));

    if (isEvent(given)) given.preventDefault?.();
    const { openedCount } = form.conflicts;
    return this.#whenFree(() => {
      // The user cannot have meant to overrule a conflict that came after they asked.
      if (form.conflicts.open.length > 0 && form.conflicts.openedCount > openedCount) return false;
      if (!this.#hasUnsent && !this.#failure && !this.#isRefused) return true;
      return this.#take(turn(), (it) => this.#submit(it, undefined));
    });
  }

  /** For `auto`. It sends before it returns, unless it must wait for a validator or another save. */
  saveIfDue(settings: Settings, options: QuietOptions = {}): void {
    const start = (): Promise<boolean> | boolean =>
      this.isDue &&
      this.#take({ ...options, settings, isAsked: false }, (turn) => this.#validateAndSend(turn));
    void (this.#turn ? this.#whenFree(start) : start());
  }

  get #isInDoubt(): boolean {
    return this.#form.saves.doubtful.length > 0;
  }

  get #hasUnsent(): boolean {
    const form = this.#form;
    return this.#isInDoubt || (form.isDirty && form.history.editCount !== this.#savedEditCount);
  }

  get #isRefused(): boolean {
    if (!this.#refusedAt) return false;
    const now = this.#now();
    const { editCount, defaults, liftedChecks = now.liftedChecks } = this.#refusedAt;
    return (
      editCount === now.editCount && defaults === now.defaults && liftedChecks === now.liftedChecks
    );
  }

  #now(): Moment {
    const { history, defaults, root } = this.#form;
    return { editCount: history.editCount, defaults, liftedChecks: root.tree.liftedChecks };
  }

  #whenFree(start: () => Promise<boolean> | boolean): Promise<boolean> {
    return new Promise((resolve) => this.#waiting.push((mayStart) => resolve(mayStart && start())));
  }

  /** Runs one save, and resolves to whether the server has all the edits. */
  async #take(turn: Turn, run: (turn: Turn) => unknown): Promise<boolean> {
    const form = this.#form;
    this.#turn = turn;
    this.#refusedAt = undefined;
    this.changes.emit();
    const release = form.saves.hold();
    try {
      await run(turn);
    } catch (error) {
      if (!turn.isAbandoned) this.#failure = { error, count: this.failureCount + 1 };
    }
    release();
    const { isAccepted = false } = turn;
    if (turn.isAbandoned) return isAccepted && !form.isDirty;

    const hasAll = isAccepted && !this.#hasUnsent;
    batch(() => {
      this.#turn = undefined;
      this.changes.emit();
      try {
        this.#release();
      } catch (error) {
        this.#failure = { error, count: this.failureCount + 1 };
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
    const { saves } = this.#form;
    const wasInDoubt = saves.doubtful.length > 0;
    this.#inbox.release();
    // The data has shown that the server got the save after all.
    if (wasInDoubt && !this.#isInDoubt) this.#failure = undefined;
  }

  #submit(turn: Turn, given: unknown): unknown {
    const form = this.#form;
    // It was called in the handler of a submit, and a second one would be ignored.
    if (form.submission.isSubmitting) {
      if (isEvent(given)) given.preventDefault?.();
      return this.#validateAndSend(turn);
    }
    return submitFrom(form, given, {
      onValid: (output) => this.#send(turn, output, 1),
      onInvalid: () => (this.#refusedAt = this.#now()),
    });
  }

  async #validateAndSend(turn: Turn, sendCount = 1): Promise<void> {
    const form = this.#form;
    for (let count = 0; count < MAX_VALIDATIONS; count++) {
      const pending = validateQuietly(form, turn);
      const verdict = isThenable(pending) ? await pending : pending;
      if (turn.isAbandoned) return;
      if (verdict === 'outdated') continue;
      const mayOverrule = turn.isAsked && sendCount === 1;
      if (verdict === 'invalid') this.#refusedAt = this.#now();
      else if (mayOverrule || form.conflicts.open.length === 0)
        return this.#send(turn, verdict.output, sendCount);
      if (turn.isAsked) form.submission.noteRefusal();
      return;
    }
    failBecause('useSave', `found other values after each of ${MAX_VALIDATIONS} validations`);
  }

  async #send(turn: Turn, output: unknown, sendCount: number): Promise<void> {
    const form = this.#form;
    const sentAt = this.#now();
    const exchange = batch(() => {
      this.changes.emit();
      return (turn.exchange = new Exchange(form, this.#inbox, turn.settings));
    });
    const answer = await exchange.run(output);
    turn.isAccepted = answer === 'accepted';
    if (turn.isAbandoned) return;
    if (answer === 'rebased') return this.#sendAgain(turn, sendCount);
    this.#failure = undefined;
    if (turn.wasReset) return;
    if (answer === 'accepted') this.#savedEditCount = sentAt.editCount;
    else this.#refusedAt = { ...sentAt, liftedChecks: undefined };
  }

  async #sendAgain(turn: Turn, sendCount: number): Promise<void> {
    const form = this.#form;
    this.#release();
    if (form.conflicts.open.length > 0) {
      this.#failure = undefined;
      if (turn.isAsked) form.submission.noteRefusal();
    } else if (!form.isDirty && !this.#isInDoubt) {
      // The server's newer version has all the edits already.
      this.#failure = undefined;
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

  /** With other values the form is free at once, since a `send` may never end. */
  #reset(hasValues: boolean): void {
    this.#refusedAt = undefined;
    this.#savedEditCount = undefined;
    if (hasValues || !this.#isInDoubt) this.#failure = undefined;
    this.changes.emit();
    if (this.#turn) this.#turn.wasReset = true;
    if (!hasValues) return;
    this.#inbox.reset();
    if (this.#turn) this.#turn.isAbandoned = true;
    this.#turn?.exchange?.abandon();
    this.#turn = undefined;
    for (const start of this.#waiting.splice(0)) start(false);
  }
}

const noop = (): void => undefined;

const savers = /* @__PURE__ */ new WeakMap<FormModel, Saver>();

/** A form has one, so that a save outlives the component that began it. */
export const saverOf = (form: FormModel): Saver => cached(savers, form, () => new Saver(form));
