// One call of `send`, and what its answer does to the form.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { fail, isObject, isPlainObject, own } from '@optics/internal';
import type { FormModel } from '../engine/form-model.js';
import { withError } from '../engine/meta/indexes.js';
import { clearManualErrors } from '../engine/operations/errors.js';
import { startSave } from '../engine/operations/save.js';
import type { Sending } from '../engine/state/saves.js';
import { isContainerLike, isPlainContainer } from '../engine/tree/paths.js';
import { changesIn, keysOfBoth } from '../engine/values/changes.js';
import type { SaveRequest } from '../types/save.js';
import { handleOf } from './handle.js';
import { applyPolicy, type Inbox } from './inbox.js';
import type { Settings } from './settings.js';

export type Answer = 'accepted' | 'refused' | 'rebased';

/** Joins two sets of changes of the same values. */
function bothChanges(a: unknown, b: unknown): unknown {
  if (!isPlainObject(a) || !isPlainObject(b)) return a === undefined ? b : a;
  return Object.fromEntries(
    keysOfBoth(a, b).map((key) => [key, bothChanges(own(a, key), own(b, key))]),
  );
}

export class Exchange {
  /** What `send` threw after its answer, which stands. */
  lateError: unknown;
  readonly #form: FormModel;
  readonly #inbox: Inbox;
  readonly #settings: Settings;
  readonly #save: Sending;
  /** What the server may hold now: the defaults, or an earlier save whose answer was lost. */
  readonly #possibleStates: readonly unknown[];
  readonly #dropOldErrors: () => void;
  /** The user has asked for this save. */
  readonly #isAsked: boolean;
  #answer: Answer | undefined;
  #isAbandoned = false;

  constructor(form: FormModel, inbox: Inbox, settings: Settings, isAsked: boolean) {
    this.#isAsked = isAsked;
    this.#form = form;
    this.#inbox = inbox;
    this.#settings = settings;
    this.#possibleStates = [form.defaults, ...form.saves.doubtful.map(({ sent }) => sent)];
    // The server's last objections stay in view until it has judged these values.
    const old = withError.all(form.root).map((node) => [node, node.meta.manualErrors] as const);
    this.#dropOldErrors = (): void => clearManualErrors(old);
    this.#save = startSave(form, true);
  }

  /** It rejects with what `send` throws before it has answered. */
  async run(output: unknown): Promise<Answer> {
    const request = this.#requestWith(output);
    try {
      this.#inbox.noteSending([request.values, output], this.#settings);
      await this.#settings().send(request);
      request.accept();
    } catch (error) {
      if (!this.#answer) {
        this.#form.saves.noteFailed(this.#save);
        throw error;
      }
      this.lateError = error;
    }
    return this.#answer ?? 'accepted';
  }

  /** The form has been given other values, so whatever the server says is not about them. */
  abandon(): void {
    this.#isAbandoned = true;
  }

  #requestWith(output: unknown): SaveRequest<unknown> {
    const handle = handleOf(this.#form, this.#save, this.#isAsked);
    const states = this.#possibleStates;
    return {
      ...handle,
      output,
      get changes() {
        return states.map((state) => changesIn(handle.values, state)).reduce(bothChanges) as object;
      },
      accept: (saved) => this.#answerWith('accepted', () => this.#accept(handle.accept, saved)),
      refuse: (errors) =>
        this.#answerWith('refused', () => {
          this.#dropOldErrors();
          handle.refuse(errors);
          this.#form.saves.noteRefused(this.#save);
        }),
      rebase: (latest) => this.#answerWith('rebased', () => this.#rebase(latest)),
    };
  }

  #answerWith(answer: Answer, apply: () => void): void {
    if (this.#answer) return;
    if (!this.#isAbandoned) batch(apply);
    this.#answer = answer;
  }

  #accept(accept: (saved: unknown) => void, saved: unknown): void {
    const form = this.#form;
    if (saved != null) this.#checkData('accept', saved);
    if (form.saves.isOutdated(this.#save)) {
      this.#acceptAfterReset(saved);
      return;
    }
    if (saved == null) this.#inbox.noteBareAnswer(this.#save);
    else this.#inbox.noteAnswer(this.#save, saved, this.#settings);
    this.#dropOldErrors();
    accept(saved);
    applyPolicy(form, this.#settings);
  }

  /** The form has gone back to its defaults meanwhile. That is now an edit of what was stored. */
  #acceptAfterReset(saved: unknown): void {
    const { saves, defaults } = this.#form;
    // But a `send` that the user has set off may clear the form when it is done, as for a message.
    const isCleared = this.#isAsked && saved == null;
    if (isCleared || sameData(this.#save.sent, defaults)) saves.forgetUpTo(this.#save);
    else saves.noteFailed(this.#save);
    if (saved != null) this.#inbox.take(saved, this.#settings);
  }

  #rebase(latest: unknown): void {
    const { saves } = this.#form;
    this.#checkData('rebase', latest);
    this.#inbox.noteLatest(this.#settings);
    // A browser may repeat a request by itself, and then it is this very save that the server has.
    if (this.#save.isRenamed) saves.noteRefused(this.#save);
    this.#inbox.take(latest, this.#settings);
    saves.noteRefused(this.#save);
  }

  /** A promise or a `Response` would be merged in as if it were the record. */
  #checkData(operation: string, data: unknown): void {
    const { defaults } = this.#form;
    const isAlike = isPlainContainer(defaults)
      ? isContainerLike(data, defaults)
      : isObject(data) === isObject(defaults);
    if (!isAlike) fail(operation, "the server's version of the form's values", data);
  }
}
