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
 * Your reducer can read a key in `keys`, and return a new value for it. But the key is not
 * enumerable there, so a loop over the state misses it, and a copy or a changed draft lacks it. A
 * slice that is injected later for such a key starts from its value. To preload only a part of the
 * state, write `lensReducer<State, UnknownAction, Partial<State>>`.
 *
 * Without `keys`, it calls your reducer with a probe action, and not with your real state. For
 * `combineReducers` or `combineSlices`, it then puts back every key with no slice: written,
 * preloaded or hydrated. For a reducer that passes unknown keys on, it puts back those that lenses
 * have written. A wrapper's own key is removed if the wrapper reads it and then leaves it out. One
 * that it drops unread is taken for hydrated data, and kept. So is the saved key of a slice that
 * you have since removed.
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
