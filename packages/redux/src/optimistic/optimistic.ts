import { cached, fail } from '@optics/internal';
import { setAction, type LensAction } from '../actions/format.js';
import type { EnhancedLens, Next } from '../group/enhanced-lens.js';
import { innerOf, type Inner } from '../group/inner.js';
import { outcomeOf, toSettled, type Outcome, type Settled } from '../requests/outcome.js';
import { rollbackAction } from './rollback-action.js';
import { WriteLog } from './write-log.js';
import { createWrite, withoutWrite } from './write.js';

/** A store is known by its `getState`. */
const logs = new WeakMap<object, WriteLog>();

/** An updater runs here, so that the action is plain JSON. It does not run if its place is not found. */
function actionsFor({ id, target, place }: Inner, next: unknown, state: unknown): LensAction[] {
  const values =
    typeof next === 'function'
      ? place.getAll(state).map((stored) => (next as (stored: unknown) => unknown)(stored))
      : [next];
  return values.map((value) => setAction(id, target, value));
}

/**
 * A thunk that writes at once, and takes that write back if the promise rejects. Later writes stand,
 * and a store that was reset stays reset. It resolves to the promise's result, or to `{ error }`.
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
    const answer = outcomeOf(() => promise);
    const before = getState();
    for (const action of actionsFor(inner, next, before)) dispatch(action);
    // A slice has the last word, so the value is read back.
    const write = createWrite(inner, before, inner.read(getState()));
    log.add(write);

    function settle(outcome: Outcome<Result>): Outcome<Result> {
      if (outcome.ok) log.confirm(write);
      else if (log.fail(write)) {
        const present = getState();
        const reverted = withoutWrite(write, present);
        if (reverted !== present) dispatch(rollbackAction(inner, present, reverted));
      }
      return outcome;
    }
    return toSettled(answer.then(settle));
  };
}
