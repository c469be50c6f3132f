// The listeners of `form.subscribe`. They hear of a change when its batch ends, and may write in answer.
// A submit inside that batch must not send the values from before those writes.

/** Calls a listener if its value has changed since it was last told. It says whether it did. */
export type Check = () => boolean;

export class Subscribers {
  readonly #checks = new Set<Check>();

  add(check: Check): () => void {
    this.#checks.add(check);
    return () => this.#checks.delete(check);
  }

  /** Tells them now what they would hear later, until none has anything left to hear. */
  flush(): void {
    for (let hasTold = true; hasTold;) {
      hasTold = false;
      for (const check of this.#checks) if (check()) hasTold = true;
    }
  }
}
