// How the last save ended, and from that whether the server has what the form shows.
import { differsOnlyByTypedSpace } from '../dom/typed-space.js';
import type { FormModel } from '../engine/form-model.js';
import { withParseError } from '../engine/meta/indexes.js';
import type { SaveStatus } from '../types/save.js';

/** The history's counts at some moment. */
export interface EditCounts {
  readonly editCount: number;
  readonly userEditCount: number;
}

export const editCountsOf = ({ history }: FormModel): EditCounts => ({
  editCount: history.editCount,
  userEditCount: history.userEditCount,
});

export class Progress {
  /** What the last failure threw. */
  error: unknown;
  /** How many saves in a row have failed. */
  failureCount = 0;
  readonly #form: FormModel;
  /** Tells whether the last refusal still holds, since nothing that it rests on has changed. */
  #stillRefuses: (() => boolean) | undefined;
  #accepted: EditCounts | undefined;

  constructor(form: FormModel) {
    this.#form = form;
    // To keep mine is no edit, and yet it has to be sent.
    form.conflicts.changes.listen(() => (this.#accepted = undefined));
  }

  /** The status while no save is under way. */
  get status(): SaveStatus {
    const form = this.#form;
    if (form.conflicts.open.length > 0) return 'conflict';
    if (this.isRefused || withParseError.hasAny(form.root)) return 'invalid';
    if (!form.isDirty && !this.isInDoubt) return 'saved';
    if (this.failureCount > 0) return 'failed';
    return form.hasErrors ? 'invalid' : 'unsaved';
  }

  /** Whether the server may have stored a save that got no answer. */
  get isInDoubt(): boolean {
    return this.#form.saves.doubtful.length > 0;
  }

  get isRefused(): boolean {
    return this.#stillRefuses?.() ?? false;
  }

  /**
   * An answer may leave the form dirty, by a space that is being typed or by what a listener writes
   * then. To send that would bring the same answer again, for ever.
   */
  get hasUnsent(): boolean {
    const form = this.#form;
    if (this.isInDoubt || !form.isDirty) return this.isInDoubt;
    const { editCount, userEditCount } = form.history;
    if (userEditCount !== this.#accepted?.userEditCount) return true;
    return editCount === this.#accepted.editCount && !differsOnlyByTypedSpace(form);
  }

  noteStart(): void {
    this.#stillRefuses = undefined;
  }

  noteInvalid(): void {
    const form = this.#form;
    const reasons = (): unknown[] => [
      form.history.editCount,
      form.defaults,
      form.root.tree.liftedChecks,
    ];
    const [then, hadErrors] = [reasons(), form.hasErrors];
    this.#stillRefuses = (): boolean =>
      (form.hasErrors || !hadErrors) && reasons().every((reason, index) => reason === then[index]);
  }

  noteRefused(sent: EditCounts): void {
    const form = this.#form;
    const wasDirty = form.isDirty;
    // Data may come to agree with the form.
    this.#stillRefuses = (): boolean =>
      form.history.userEditCount === sent.userEditCount && (form.isDirty || !wasDirty);
  }

  noteAccepted(sent: EditCounts): void {
    this.#accepted = sent;
  }

  noteFailure(error: unknown): void {
    this.error = error;
    this.failureCount++;
  }

  endFailure(): void {
    this.error = undefined;
    this.failureCount = 0;
  }

  reset(hasValues: boolean): void {
    this.#stillRefuses = undefined;
    this.#accepted = undefined;
    if (hasValues || !this.isInDoubt) this.endFailure();
  }
}
