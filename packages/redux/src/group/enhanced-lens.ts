import { cached, WeakCache } from '@optics/internal';
import {
  removeAction,
  setAction,
  writeAction,
  type Key,
  type LensAction,
  type Target,
} from '../actions/format.js';
import { setsPhaseAt, writesAt } from '../actions/matchers.js';
import { IDLE, type RefetchState, type ResultOf } from '../requests/request-state.js';
import {
  requestThunk,
  type DispatchedRequest,
  type RequestThunk,
  type ReturnsPromise,
  type ReturnsRequest,
  type Work,
} from '../requests/request.js';
import type { AbsentIn, EntityAt, EntryId, EntryLens, FocusLens } from './deeper-types.js';
import { idBelow, stepsOfEntry, stepsOfFocus, targetBelow, type Steps } from './deeper.js';
import { createInner, INNER, type Inner } from './inner.js';

/** A value, or a function from the stored value to the next. */
export type Next<Stored> = Stored | ((current: Stored) => Stored);

export type Requested<Stored> = unknown extends Stored ? unknown : ResultOf<Stored>;

/** The action that stores those states of a request that have this shape. */
type RequestAction<Stored, Shape> = LensAction & {
  readonly value: Extract<unknown extends Stored ? RefetchState<unknown> : Stored, Shape>;
};

/** One place in a Redux state, from {@link LensGroup}. Its functions work detached. */
export class EnhancedLens<State = unknown, Stored = unknown, Viewed = Stored> {
  /** The keys to its place; if it has an optic, to where that starts. */
  readonly path: readonly Key[];
  readonly #inner: Inner;
  readonly #map: (stored: never) => unknown;
  #last: { readonly stored: unknown; readonly viewed: Viewed } | undefined;
  /** One cache serves all the lenses below a declared one, however their steps were split up. */
  #deeper: WeakCache<string, EnhancedLens> | undefined;

  /** Use `LensGroup` to make one. */
  constructor(
    readonly id: string,
    target: Target,
    map: (stored: never) => unknown = (stored) => stored,
  ) {
    this.path = target.path;
    this.#map = map;
    this.#inner = createInner(id, target);
    Object.defineProperty(this, INNER, { value: this.#inner });
  }

  #below(steps: Steps): never {
    const target = targetBelow(this.#inner.target, steps);
    const deeper = (this.#deeper ??= new WeakCache());
    return cached(deeper, JSON.stringify(target), () => {
      const lens = new EnhancedLens(idBelow(this.id, steps), target);
      lens.#deeper = deeper;
      return lens;
    }) as never;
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

  /** The action that deletes the place: a key from its object, or a row from its list. */
  readonly remove = (): LensAction => removeAction(this.id, this.#inner.target);

  /**
   * A lens deeper in the stored value, by path text or an optic. The same steps give the same lens.
   *
   * It reads the stored value, without this lens's `map`. A write creates a parent that a key
   * names, unless the text has `?.`. A lens that nothing holds is collected.
   */
  readonly focus: FocusLens<State, Stored, AbsentIn<this, Stored, Viewed>> = (
    pathOrOptic: unknown,
  ): never => this.#below(stepsOfFocus(pathOrOptic));

  /** The lens of one entity in a record, which a write creates if need be. `undefined` removes it. */
  readonly entry = <Id extends EntryId<Stored>>(id: Id): EntryLens<State, EntityAt<Stored, Id>> =>
    this.#below(stepsOfEntry(id));

  /**
   * A thunk that tracks a request here. The latest one wins, and aborts the one before.
   *
   * One that is overtaken or reset still resolves to the outcome of its own work. A reset aborts
   * its signal a microtask after the dispatch, since a reducer must not run listeners. In a unit
   * test, the thunk also runs on a mock `dispatch` with no `getState`.
   */
  readonly request = <
    Result extends Requested<Stored>,
    Returns extends ReturnsPromise<Result> = ReturnsRequest<Result>,
  >(
    work: Work<Result>,
  ): RequestThunk<Returns['promise']> => requestThunk(this.#inner, work, { keepsPrevious: false });

  /** As `request`, but until there is a new result, the state has the last one as `previous`. */
  readonly refetch = <Result extends Requested<Stored>>(
    work: Work<Result>,
  ): RequestThunk<DispatchedRequest<Result>> =>
    requestThunk(this.#inner, work, { keepsPrevious: true });

  /** The action that makes the request idle. One under way writes nothing, and is aborted just after. */
  readonly resetRequest = (): LensAction => setAction(this.id, this.#inner.target, { ...IDLE });

  /** Whether an action writes at this very place. Only a `set` of one value has a `value`. */
  readonly match = (action: unknown): action is LensAction & { readonly value?: Stored } =>
    writesAt(this.#inner.placeId, action);

  /** Whether an action begins a request here. */
  readonly matchPending = (
    action: unknown,
  ): action is RequestAction<Stored, { inProgress: true }> =>
    setsPhaseAt(this.#inner.placeId, 'pending', action);

  /** Whether an action stores the result of a request here, which is `action.value.result`. */
  readonly matchFulfilled = (
    action: unknown,
  ): action is RequestAction<Stored, { result: unknown }> =>
    setsPhaseAt(this.#inner.placeId, 'success', action);

  /**
   * Whether an action stores the error of a request here, which is `action.value.error`.
   *
   * An aborted request is idle, not rejected.
   */
  readonly matchRejected = (action: unknown): action is RequestAction<Stored, { error: unknown }> =>
    setsPhaseAt(this.#inner.placeId, 'failure', action);
}
