// The listeners of `form.subscribe`. They hear of a change when its batch ends, and may write in answer.
// But that batch may be a store's, as in one of its listeners, and a submit there must not send the
// values from before those writes.
import { afterBatch } from '@optics/core/store';

/** Calls a listener if its value has changed since it was last told. It says whether it did. */
export type Check = () => boolean;

/** Listeners that still write after so many rounds are left to the end of the batch. */
const MAX_ROUNDS = 100;

/** What a listener throws is thrown when the batch ends, as it would have been. */
function checkSafely(check: Check): boolean {
  try {
    return check();
  } catch (error) {
    afterBatch(() => {
      throw error;
    });
    return true;
  }
}

export class Subscribers {
  readonly #checks = new Set<Check>();
  #holds = 0;

  add(check: Check): () => void {
    this.#checks.add(check);
    return () => this.#checks.delete(check);
  }

  /** Runs `form.batch` or one of the listeners, which no listener may interrupt. */
  hold<Result>(run: () => Result): Result {
    this.#holds++;
    try {
      return run();
    } finally {
      this.#holds--;
    }
  }

  /** Tells them now what they would hear later, until none has anything left to hear. */
  flush(): void {
    if (this.#holds > 0) return;
    let hasTold = true;
    for (let round = 0; hasTold && round < MAX_ROUNDS; round++) {
      hasTold = false;
      for (const check of this.#checks) if (checkSafely(check)) hasTold = true;
    }
  }
}
