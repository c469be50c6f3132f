// What a form has sent to a server, until it is known what became of it.
import { sameData } from '@optics/core/keys';
import { sentValueOf, takeSentSnapshot, type SentSnapshot } from '../saving/sent-snapshot.js';
import type { FormNode } from '../tree/node.js';
import { Signal } from '../tree/signal.js';

/** How many sendings are remembered while no answer comes. */
const MAX_UNANSWERED = 12;

export interface Sending extends SentSnapshot {
  /** Later ones have higher numbers. */
  readonly number: number;
  /**
   * A submit gets no answer that the form is told of. A save that has `failed` may have been stored
   * all the same. One that was `accepted` without the server's version still waits for its rows' ids.
   */
  status: 'submitted' | 'pending' | 'failed' | 'accepted';
  /** It was made by `useSave`, which must know of it even after a reset to the same record. */
  readonly isManaged?: boolean;
}

/** Where a form's data comes from, as a draft must know. `useSave` provides it. */
export interface DataSource {
  /** Whether there is data, or any to wait for. */
  readonly load: 'done' | 'pending' | 'none';
  /** Merges in the latest data, unless that has been done. */
  catchUp(): void;
  revisionOf(data: unknown): number | undefined;
}

/** It is told before the form changes. `values` are those given to the reset, and may be another record. */
export type ResetListener = (values: unknown) => void;

export class Saves {
  /** The names of the fields that the server adds to rows by itself, such as a revision. */
  readonly serverFields = new Set<string>();
  /** Tells of a sending that has begun, or whose fate is known. */
  readonly changes = new Signal();
  dataSource: DataSource | undefined;
  /** Whether the edits are those of another tab that is at work on them. `useDraft` provides it. */
  isLeftToOtherTab: (() => boolean) | undefined;
  readonly #root: FormNode;
  readonly #resetListeners = new Set<ResetListener>();
  #unanswered: readonly Sending[] = [];
  #count = 0;
  #holds = 0;
  /** The answer to a save with a lower number is ignored. */
  #oldestWanted = 0;

  constructor(root: FormNode) {
    this.#root = root;
  }

  /** Oldest first. A refetch may hold what became of them. It is a new list after each change. */
  get unanswered(): readonly Sending[] {
    return this.#unanswered;
  }

  /** The saves that the server may or may not have. */
  get doubtful(): Sending[] {
    return this.#unanswered.filter(({ status }) => status === 'pending' || status === 'failed');
  }

  /** How many sendings there have been. */
  get count(): number {
    return this.#count;
  }

  /** Whether a save waits for its answer. */
  get hasPending(): boolean {
    return this.#unanswered.some(({ status }) => status === 'pending');
  }

  /** Whether a save is being validated, or waits for its answer. */
  get isBusy(): boolean {
    return this.#holds > 0 || this.hasPending;
  }

  /** The nodes that an answer would be matched with. */
  get nodes(): FormNode[] {
    return this.#unanswered.flatMap((sending) => [...sending.rowsAtSending.keys()]);
  }

  /** Whether a save that has had no answer has a value for a node. */
  isSending(node: FormNode): boolean {
    return this.#unanswered.some(
      (sending) => sending.status !== 'submitted' && sentValueOf(sending, node) !== undefined,
    );
  }

  /** Counts as busy until the function that it gives is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
      this.changes.emit();
    };
  }

  begin(isManaged: boolean): Sending {
    const snapshot = takeSentSnapshot(this.#root);
    // A submit has noted the same values, if this save is made in its handler.
    this.#keep(({ status, sent }) => status !== 'submitted' || sent !== snapshot.sent);
    return this.#add({ ...snapshot, status: 'pending', isManaged });
  }

  /** Only the edits of a submit are noted, so that it costs what has changed. */
  noteSubmit(): void {
    this.#add({ ...takeSentSnapshot(this.#root, this.#root.tree.defaults), status: 'submitted' });
  }

  /** For values that an earlier page has sent, while the form holds them. */
  noteRestored(defaults: unknown, status: 'failed' | 'accepted'): void {
    this.#add({ ...takeSentSnapshot(this.#root), defaults, status, isManaged: true });
  }

  /** Whether the form has since been reset, or been given the answer to a later save. */
  isOutdated(save: Sending): boolean {
    return save.number < this.#oldestWanted;
  }

  noteAccepted(save: Sending, hasServerVersion: boolean): void {
    const earlier = this.#unanswered.find((it) => it !== save && it.status === 'accepted');
    // The new rows of that one are still without their ids.
    if (earlier) save.defaults = earlier.defaults;
    save.status = 'accepted';
    this.#oldestWanted = save.number;
    this.#keep((it) => (it === save ? !hasServerVersion : it.number > save.number));
  }

  noteFailed(save: Sending): void {
    save.status = 'failed';
    // Each further try of the same values would push a different sending out.
    const isRepeated = this.doubtful.some((it) => it !== save && it.sent === save.sent);
    this.#keep((it) => it !== save || !isRepeated);
  }

  /** Its caller has had the answer, and tells no more of it than of any submit. */
  noteSubmitted(save: Sending): void {
    save.status = 'submitted';
    this.#keep(() => true);
  }

  /** Nothing more is to be learnt about a save, nor about those before it. */
  forgetUpTo(save: Sending): void {
    this.#keep(({ number }) => number > save.number);
  }

  /** The server has said that it did not store it. */
  noteRefused(save: Sending): void {
    this.#keep((it) => it !== save);
  }

  /** Forgets the sendings of which a refetch has told all. `superseded` came before one that landed. */
  noteRefetch(superseded: readonly Sending[], withMissingRows: readonly Sending[]): void {
    this.#keep((sending) => {
      if (sending.status === 'accepted') return withMissingRows.includes(sending);
      if (sending.status === 'pending') return true;
      return !superseded.includes(sending) && !sameData(sending.sent, sending.defaults);
    });
  }

  onReset(listener: ResetListener): () => void {
    this.#resetListeners.add(listener);
    return () => this.#resetListeners.delete(listener);
  }

  reset(values: unknown): void {
    for (const listener of this.#resetListeners) listener(values);
    this.#oldestWanted = this.#count + 1;
    // The form goes back to its defaults, but the server may have stored something else.
    const stillDoubtful =
      values !== undefined ? [] : this.doubtful.filter(({ isManaged }) => isManaged);
    this.#keep((sending) => stillDoubtful.includes(sending));
  }

  #add(fields: Omit<Sending, 'number'>): Sending {
    const sending = { ...fields, number: ++this.#count };
    // When a connection breaks, it is the first sendings and the last that may have got through.
    const dropped = this.#unanswered.length < MAX_UNANSWERED ? -1 : MAX_UNANSWERED / 2;
    this.#unanswered = [...this.#unanswered.filter((_, index) => index !== dropped), sending];
    this.changes.emit();
    return sending;
  }

  #keep(stays: (sending: Sending) => boolean): void {
    this.#unanswered = this.#unanswered.filter(stays);
    this.changes.emit();
  }
}
