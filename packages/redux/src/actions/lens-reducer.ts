import { fail, isRecord } from '@optics/internal';
import type { Action, Reducer, UnknownAction } from 'redux';
import { UPDATER } from './format.js';
import { nameOf, operationOf, placeOf, type Fields } from './read-action.js';
import { writingReducer } from './writing-reducer.js';

function applyWrite(state: unknown, action: Fields): unknown {
  const operation = operationOf(action);
  if (operation !== 'set' && operation !== 'update')
    fail(nameOf(action), 'a set or an update', operation);
  const place = placeOf(action);
  // JSON drops a `value` of `undefined`, and reading the missing key brings it back.
  if (operation === 'set') return place.set(action.value, state);
  const updater = action[UPDATER];
  return typeof updater === 'function'
    ? place.modify(updater as (value: unknown) => unknown, state)
    : fail(
        nameOf(action),
        'its updater function, which JSON cannot carry: use a value or an expression',
        updater,
      );
}

function apply(state: unknown, action: Fields): unknown {
  if (operationOf(action) !== 'group') return applyWrite(state, action);
  const { writes } = action;
  if (!Array.isArray(writes) || !writes.every(isRecord))
    fail(nameOf(action), 'an array of actions as its writes', writes);
  return writes.reduce(applyWrite, state);
}

interface LensReducerOptions {
  /** The top-level keys that belong to lenses, and have no slice. */
  readonly keys?: readonly string[] | undefined;
}

/** What a callback gets as its second argument, as in `reducers.map(lensReducer)`. */
type IgnoredKey = number | string;

/**
 * A root reducer that carries out lens actions, alone or around another. That one still sees every
 * action. Top-level keys that it does not own survive it: those in `keys`, or else those that
 * `lensReducer` finds by itself.
 *
 * @example
 * import { legacy_createStore as createStore } from 'redux';
 * const store = createStore(lensReducer());
 * const ui = new LensGroup({ basePath: ['ui'], lenses: { zoom: {} } });
 * store.dispatch(ui.get('zoom').set(2));
 * store.getState(); // => { ui: { zoom: 2 } }
 */
export function lensReducer<
  State = Record<string, unknown>,
  A extends Action = UnknownAction,
  Preloaded = State,
>(
  reducer?: Reducer<State, A, Preloaded>,
  options?: LensReducerOptions | IgnoredKey,
): Reducer<State, A | UnknownAction, Preloaded> {
  return writingReducer(
    { name: 'lensReducer', operations: ['set', 'update', 'group'], apply },
    reducer,
    (options as LensReducerOptions | undefined)?.keys,
  ) as never;
}
