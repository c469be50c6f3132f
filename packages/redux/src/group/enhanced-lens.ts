import {
  setAction,
  writeAction,
  type Key,
  type LensAction,
  type Target,
} from '../actions/format.js';
import type { ResultOf } from '../requests/request-state.js';
import { requestThunk, type RequestThunk, type Work } from '../requests/request.js';
import { INNER, type Inner } from './inner.js';
import { equalityOf, identityOf, readerOf } from './target.js';

/** A value, or a function from the stored value to the next. */
export type Next<Stored> = Stored | ((current: Stored) => Stored);

export type Requested<Stored> = unknown extends Stored ? unknown : ResultOf<Stored>;

/** One place in a Redux state, from {@link LensGroup}. Its functions work detached. */
export class EnhancedLens<State = unknown, Stored = unknown, Viewed = Stored> {
  /** The keys to its place; if it has an optic, to where that starts. */
  readonly path: readonly Key[];
  readonly #inner: Inner;
  readonly #map: (stored: never) => unknown;
  #last: { readonly stored: unknown; readonly viewed: Viewed } | undefined;

  /** Use `LensGroup` to make one. */
  constructor(
    readonly id: string,
    target: Target,
    map: (stored: never) => unknown = (stored) => stored,
  ) {
    this.path = target.path;
    this.#map = map;
    this.#inner = { target, read: readerOf(target, `The lens ${id}`), isSame: equalityOf(target) };
    Object.defineProperty(this, INNER, { value: this.#inner });
  }

  /** A selector: the value, passed through `map`. */
  readonly view = (state: State): Viewed => this.applyMap(this.#inner.read(state) as Stored);

  /** Passes a value through `map`. The same value again gives the same result, as selectors need. */
  readonly applyMap = (stored: Stored): Viewed => {
    if (!this.#last || !this.#inner.isSame(this.#last.stored, stored))
      this.#last = { stored, viewed: this.#map(stored as never) as Viewed };
    return this.#last.viewed;
  };

  /** The action that writes a value, or applies an updater to the stored one. */
  readonly set = (next: Next<Stored>): LensAction => writeAction(this.id, this.#inner.target, next);

  /** A thunk that tracks a request here. The latest one wins, and aborts the one before. */
  readonly request = <Result extends Requested<Stored>>(
    work: Work<Result>,
  ): RequestThunk<Result> => {
    const { target, read } = this.#inner;
    const key = identityOf(target);
    return requestThunk({ key, read, set: (value) => setAction(this.id, target, value) }, work);
  };

  /** The action that makes the request idle. One under way then writes nothing. */
  readonly resetRequest = (): LensAction =>
    setAction(this.id, this.#inner.target, { inProgress: false, completed: false });
}
