import { reductionWatchers, type Reduction } from '../actions/watchers.js';
import { isReducing, resetPlaces } from './resets.js';
import { rebase, type Write } from './write.js';

/** One store's optimistic writes, in order, from the oldest that is still pending. */
export class WriteLog {
  readonly #getState: () => unknown;
  #writes: Write[] = [];

  constructor(getState: () => unknown) {
    this.#getState = getState;
  }

  add(write: Write): void {
    this.#writes.push(write);
    reductionWatchers.add(this.#forgetReset);
  }

  confirm(write: Write): void {
    write.isPending = false;
    this.#keep(this.#writes);
  }

  /** Gives whether the write is still to be taken back. */
  fail(write: Write): boolean {
    const index = this.#writes.indexOf(write);
    if (index < 0) return false;
    const later = this.#writes.slice(index + 1);
    this.#keep([...this.#writes.slice(0, index), ...later]);
    for (const other of later) rebase(other, write);
    return true;
  }

  #keep(writes: readonly Write[]): void {
    const oldest = writes.findIndex(({ isPending }) => isPending);
    this.#writes = oldest < 0 ? [] : writes.slice(oldest);
    if (oldest < 0) reductionWatchers.delete(this.#forgetReset);
  }

  readonly #forgetReset = (reduction: Reduction): void => {
    const places = resetPlaces(reduction);
    if (places.length === 0 || !isReducing(this.#getState)) return;
    this.#keep(
      this.#writes.filter(({ lens }) => !places.some((it) => lens.placeId.startsWith(it))),
    );
  };
}
