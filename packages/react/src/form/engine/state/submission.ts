// The state of a form's submits. `operations/submit.ts` has the steps of one.
import type { Submitter } from '../../types/submitter.js';
import type { Rule } from '../tree/rule.js';
import type { Jobs } from '../validation/jobs.js';

/** One submit. */
export interface Attempt {
  readonly submitter: Submitter | undefined;
  /** A value has changed since its validation began. */
  isOutdated: boolean;
  wasReset: boolean;
  /** Its handler has been called, and has not returned yet. */
  isInHandler: boolean;
}

/** `handedOver` means that it was valid, and that a button's own action runs in place of the handler. */
export type SubmitResult = 'sent' | 'handedOver' | 'invalid' | 'threw';

export class Submission {
  /** The history's count of edits when a handler was last called. */
  editCountWhenSent: number | undefined;
  readonly #jobs: Jobs;
  /** The rules of fields that went during the submit. They count until it ends, or a value changes. */
  readonly #unmountedRules: Rule[] = [];
  /** The last submit that began, until it ends. */
  #latest: Attempt | undefined;
  #isSubmitting = false;
  #count = 0;
  #wasSent = false;
  #wasRefused = false;

  constructor(jobs: Jobs) {
    this.#jobs = jobs;
  }

  get isSubmitting(): boolean {
    return this.#isSubmitting;
  }

  get submitter(): Submitter | undefined {
    return this.#latest?.submitter;
  }

  /** How many submits have ended since the last reset. */
  get count(): number {
    return this.#count;
  }

  /** The last handler ran to its end, and the form has been given no errors since it began. */
  get wasSuccessful(): boolean {
    return this.#wasSent && !this.#isSubmitting && !this.#wasRefused;
  }

  begin(submitter: Submitter | undefined): Attempt {
    this.#latest = { submitter, isOutdated: false, wasReset: false, isInHandler: false };
    this.#isSubmitting = true;
    this.#wasRefused = false;
    return this.#latest;
  }

  /** Whether a submit has neither ended, nor been followed by another after a reset. */
  isLatest(attempt: Attempt): boolean {
    return this.#latest === attempt;
  }

  /** `onEnd` can still ask for the submitter. */
  end(attempt: Attempt, result: SubmitResult, onEnd: () => void): void {
    if (result === 'sent' || !attempt.wasReset) this.#count++;
    this.#isSubmitting = false;
    this.#wasSent = result === 'sent';
    this.#cancelUnmountedRules();
    try {
      onEnd();
    } finally {
      if (this.isLatest(attempt)) this.#latest = undefined;
    }
  }

  /** For the rule of a field that has gone. A submit under way still needs its answer. */
  retire(rule: Rule): void {
    if (this.#isSubmitting) this.#unmountedRules.push(rule);
    else this.#jobs.cancel(rule);
  }

  noteChange(): void {
    if (this.#latest) this.#latest.isOutdated = true;
    this.#cancelUnmountedRules();
  }

  noteRefusal(): void {
    this.#wasRefused = true;
  }

  /** For data that has been merged in. A submit under way goes on. */
  noteNewData(): void {
    this.#count = 0;
    this.#wasSent = false;
  }

  /**
   * Frees the form, since a handler may never end. But one that begins with a reset, as to clear a
   * message box while it sends, still keeps a second submit out.
   */
  reset(): void {
    this.noteNewData();
    if (!this.#latest) return;
    this.#latest.wasReset = true;
    if (!this.#latest.isInHandler) this.#isSubmitting = false;
  }

  #cancelUnmountedRules(): void {
    for (const rule of this.#unmountedRules.splice(0)) this.#jobs.cancel(rule);
  }
}
