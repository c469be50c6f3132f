import type { Action, Reducer, UnknownAction } from 'redux';
import { ask } from '../ownership/probe.js';
import type { AnyReducer } from '../ownership/reducer.js';
import { applyAction } from './apply-action.js';
import { reductionWatchers } from './watchers.js';
import { writingReducer } from './writing-reducer.js';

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
  const create = (): AnyReducer =>
    writingReducer(
      { name: 'lensReducer', operations: ['set', 'update', 'group'], apply: applyAction },
      reducer,
      (options as LensReducerOptions | undefined)?.keys,
    );
  const reduce = create();
  // A reducer learns who owns each key from the states that it sees, so rehearsals get one of their own.
  let rehearsing: AnyReducer | undefined;
  const rehearse: AnyReducer = (state, action) => ask((rehearsing ??= create()), state, action);
  const watched: AnyReducer = (before, action) => {
    const after = reduce(before, action);
    for (const watch of reductionWatchers) watch({ before, action, after, rehearse });
    return after;
  };
  return watched as never;
}
