// What a form has sent to a server, until the answer comes. `operations/save.ts` acts on the answers.
import { sentValueOf, takeSentSnapshot, type SentSnapshot } from '../saving/sent-snapshot.js';
import type { FormNode } from '../tree/node.js';

/** How many sendings are remembered while no answer comes. */
const MAX_UNANSWERED = 10;

export interface PendingSave extends SentSnapshot {
  /** Later saves have higher numbers. */
  readonly number: number;
}

export class Saves {
  /** The names of the fields that the server adds to rows by itself, such as a revision. */
  readonly serverFields = new Set<string>();
  readonly #root: FormNode;
  #unanswered: readonly SentSnapshot[] = [];
  #count = 0;
  /** The answer to a save with a lower number is ignored. */
  #oldestWanted = 0;

  constructor(root: FormNode) {
    this.#root = root;
  }

  /** Oldest first. A refetch may hold what became of them. */
  get unanswered(): readonly SentSnapshot[] {
    return this.#unanswered;
  }

  /** The nodes that an answer would be matched with. */
  get nodes(): FormNode[] {
    return this.#unanswered.flatMap((sending) => [...sending.rowsAtSending.keys()]);
  }

  /** Whether a save that has had no answer has a value for a node. */
  isSending(node: FormNode): boolean {
    return this.#unanswered.some(
      (sending) => 'number' in sending && sentValueOf(sending, node) !== undefined,
    );
  }

  begin(): PendingSave {
    const save = { ...takeSentSnapshot(this.#root), number: ++this.#count };
    this.#remember(save);
    return save;
  }

  /** A submit gets no answer that the form is told of, so only its edits are noted. */
  noteSubmit(): void {
    this.#remember(takeSentSnapshot(this.#root, this.#root.tree.defaults));
  }

  /** Whether the form has since been given another record, or the answer to a later save. */
  isOutdated(save: PendingSave): boolean {
    return save.number < this.#oldestWanted;
  }

  /** Without the server's version, the new rows of a save still wait for their ids. */
  noteAccepted(save: PendingSave, hasServerVersion: boolean): void {
    this.#oldestWanted = save.number;
    if (hasServerVersion)
      this.#unanswered = this.#unanswered.slice(this.#unanswered.indexOf(save) + 1);
  }

  noteRefused(save: PendingSave): void {
    // A submit has noted the same values, if this save was made in its handler.
    this.#unanswered = this.#unanswered.filter(({ sent }) => sent !== save.sent);
  }

  reset(): void {
    this.#unanswered = [];
    this.#oldestWanted = this.#count + 1;
  }

  #remember(sending: SentSnapshot): void {
    this.#unanswered = [...this.#unanswered, sending].slice(-MAX_UNANSWERED);
  }
}
