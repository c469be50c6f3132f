import { cached, fail } from '@optics/internal';
import { setAction, type LensAction } from '../actions/format.js';
import type { EnhancedLens, Next } from '../group/enhanced-lens.js';
import { innerOf, type Inner } from '../group/inner.js';
import { outcomeOf, toSettled, type Outcome, type Settled } from '../requests/outcome.js';
import { WriteLog } from './write-log.js';

/** A store is known by its `getState`. */
const logs = new WeakMap<object, WriteLog>();

/** An updater runs here, so that the action is plain JSON. There is none if its place is not found. */
function actionFor(lens: Inner, next: unknown, state: unknown): LensAction | undefined {
  if (typeof next !== 'function') return setAction(lens.id, lens.target, next);
  const found = lens.place.tryGet(state);
  const update = next as (stored: unknown) => unknown;
  return found.ok ? setAction(lens.id, lens.target, update(found.value)) : undefined;
}

/** A dispatched thunk or mutation resolves even when it fails, and only its `unwrap` rejects. */
async function resultOf<Result>(promise: PromiseLike<Result>): Promise<Result> {
  const thunk = promise as { readonly unwrap?: () => unknown };
  const [result] = await Promise.all([promise, thunk.unwrap?.()]);
  return result;
}

/**
 * A thunk that writes at once, and takes that write back if the promise rejects. Later writes stand,
 * and a store that was reset stays reset. It resolves to the promise's result, or to `{ error }`.
 *
 * A promise with an `unwrap` has failed if that rejects. The write and its undoing are plain
 * actions, which the lens matches and a saved log replays. The write counts as overwritten, and is
 * not taken back, after:
 *
 * - An action of your own that would have left the same value there without the write. To tell,
 *   your reducer runs again with the write undone, and with only its top-level key. redux-persist
 *   saves nothing of that run.
 * - A lens's `set` of the same place that repeats the value, or sets an empty list or object.
 * - A `set` further out, rehydration, or a change around `lensReducer`, if the list or object that
 *   was written in keeps none of its parts or ids.
 *
 * @example
 * import { configureStore } from '@reduxjs/toolkit';
 * type State = { berths: Record<string, string> };
 * const berths = LensGroup.for<State>()({ lenses: { berths: {} } }).get('berths');
 * const store = configureStore({ reducer: lensReducer<State>(), preloadedState: { berths: {} } });
 * const booking = store.dispatch(optimistic(berths.entry('b4'), 'Tern', Promise.reject('Taken')));
 * store.getState(); // => { berths: { b4: 'Tern' } }
 * await booking; // => { error: 'Taken' }
 * store.getState(); // => { berths: {} }
 */
export function optimistic<Stored, Result>(
  lens: EnhancedLens<never, Stored, unknown>,
  next: NoInfer<Next<Stored>>,
  promise: PromiseLike<Result>,
): (dispatch: (action: LensAction) => unknown, getState: () => unknown) => Settled<Result> {
  const inner = innerOf(lens, 'optimistic');
  if (typeof (promise as Partial<typeof promise> | null | undefined)?.then !== 'function')
    fail('optimistic', 'a promise as its third argument', promise);

  return (dispatch, getState) => {
    const log = cached(logs, getState, () => new WriteLog(getState));
    const answer = outcomeOf(() => resultOf(promise));
    const action = actionFor(inner, next, getState());
    if (!action) return toSettled(answer);

    const settle = (outcome: Outcome<Result>): Outcome<Result> => {
      if (outcome.ok) log.confirm(action);
      const rollback = outcome.ok ? undefined : log.fail(action);
      if (rollback) dispatch(rollback);
      return outcome;
    };
    // This comes first, so that the write is settled even if a subscriber throws.
    const settled = toSettled(answer.then(settle));
    log.dispatch(inner, action, dispatch);
    return settled;
  };
}
