import { cached } from '@optics/internal';
import { setAction, type LensDispatch } from '../actions/format.js';
import { resetsAt } from '../actions/matchers.js';
import { reductionWatchers, type Reduction } from '../actions/watchers.js';
import type { Inner } from '../group/inner.js';
import { phaseOf } from './request-state.js';

/** For each store, the claim on each place. A store is known by its `getState`, and a mock by its `dispatch`. */
const claimsByStore = new WeakMap<object, Map<string, Claim>>();

/** One request's right to write its place. It lasts until a later request or a reset takes it. */
export class Claim {
  readonly controller = new AbortController();
  readonly #lens: Inner;
  readonly #dispatch: LensDispatch;
  readonly #getState: (() => unknown) | undefined;
  readonly #claims: Map<string, Claim>;
  /** Whether the pending state reached the store. With a mock it does not, so no reset can be seen. */
  #stateFollows = false;

  constructor(lens: Inner, dispatch: LensDispatch, getState: (() => unknown) | undefined) {
    this.#lens = lens;
    this.#dispatch = dispatch;
    this.#getState = getState;
    this.#claims = cached(claimsByStore, getState ?? dispatch, () => new Map<string, Claim>());
  }

  read(): unknown {
    return this.#lens.read(this.#getState?.());
  }

  begin(pending: object): void {
    const older = this.#claims.get(this.#lens.placeId);
    if (older) older.#release();
    this.#claims.set(this.#lens.placeId, this);
    older?.controller.abort();
    this.#write(pending);
    this.#stateFollows = this.#isPending();
    if (this.#stateFollows && this.#hasPlace()) reductionWatchers.add(this.#watchForReset);
  }

  end(request: object): void {
    if (!this.#hasPlace()) return;
    this.#release();
    if (!this.#wasReset()) this.#write(request);
  }

  /**
   * The reducer may be running for another store, or for a replay. Nor may it run the signal's
   * listeners, which can dispatch. So the store is asked once the reducer has ended.
   */
  readonly #watchForReset = ({ action }: Reduction): void => {
    if (!resetsAt(this.#lens.placeId, action)) return;
    void Promise.resolve().then(() => {
      if (!this.#hasPlace() || !this.#wasReset()) return;
      this.#release();
      this.controller.abort();
    });
  };

  #hasPlace(): boolean {
    return this.#claims.get(this.#lens.placeId) === this;
  }

  #release(): void {
    this.#claims.delete(this.#lens.placeId);
    reductionWatchers.delete(this.#watchForReset);
  }

  #isPending(): boolean {
    return phaseOf(this.read()) === 'pending';
  }

  #wasReset(): boolean {
    return this.#stateFollows && !this.#isPending();
  }

  #write(request: object): void {
    this.#dispatch(setAction(this.#lens.id, this.#lens.target, request));
  }
}
