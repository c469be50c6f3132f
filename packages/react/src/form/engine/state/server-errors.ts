// The option `errors`. Each render gives it again, so the form must tell a new answer from the last.
import { sameData } from '@optics/core/keys';
import { batch } from '@optics/core/store';
import { setMeta } from '../meta/set-meta.js';
import { NO_EXTERNAL_ERRORS } from '../tree/meta.js';
import type { FormNode } from '../tree/node.js';
import { addManualErrors } from '../validation/issues.js';

export class ServerErrors {
  readonly #root: FormNode;
  #lastGiven: unknown;
  /** The errors that were put on each node for `#lastGiven`. */
  #shown: ReadonlyMap<FormNode, unknown> = new Map();
  #expectsAnswer = false;

  constructor(root: FormNode) {
    this.#root = root;
  }

  /** Whether the last answer had errors. While another is expected, those are of an earlier submit. */
  get hasRefused(): boolean {
    return !this.#expectsAnswer && this.#shown.size > 0;
  }

  /** After something has been sent, the next errors are new even if they equal the last. */
  expectAnswer(isExpected: boolean): void {
    this.#expectsAnswer = isExpected;
  }

  /** Shows some errors in place of the last, if they are new. It tells whether it showed any. */
  take(errors: unknown): boolean {
    if (errors === this.#lastGiven) return false;
    const isNew = this.#expectsAnswer || !sameData(errors, this.#lastGiven);
    this.#lastGiven = errors;
    this.#expectsAnswer = false;
    if (!isNew) return false;
    return batch(() => {
      for (const [node, shown] of this.#shown)
        if (node.meta.manualErrors === shown) setMeta(node, NO_EXTERNAL_ERRORS);
      this.#shown = addManualErrors(this.#root, errors);
      return this.#shown.size > 0;
    });
  }
}
