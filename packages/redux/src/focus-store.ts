import { fromPath, optic } from '@optics/core';
import { layOver, type Focus } from '@optics/core/store';
import { cached } from '@optics/internal';
import type { Store } from 'redux';
import { setAction, type Key } from './actions/format.js';
import { isKey } from './actions/read-action.js';

const focuses = new WeakMap<object, unknown>();

/** As much of a write's path as an action can carry, and as still exists: a write may delete. */
function carriedPath(path: readonly unknown[], state: unknown): Key[] {
  const keys: Key[] = [];
  for (const key of path) {
    if (!isKey(key)) break;
    const parent = fromPath(keys).get(state) as Record<Key, unknown>;
    if (!optic<typeof parent>().at(key).tryGet(parent).ok) break;
    keys.push(key);
  }
  return keys;
}

/**
 * A `Focus` on a Redux store, for `useFocus` and anything else that takes one. Each write is a plain
 * action that replays from JSON, so the store needs `lensReducer`.
 *
 * @example
 * import { legacy_createStore as createStore } from 'redux';
 * const store = createStore(lensReducer<{ zoom: number }>(), { zoom: 1 });
 * focusStore(store).using('zoom').update((zoom) => zoom * 2);
 * store.getState(); // => { zoom: 2 }
 */
export function focusStore<State>(
  store: Pick<Store<State>, 'getState' | 'dispatch' | 'subscribe'>,
): Focus<State> {
  return cached(focuses, store, () =>
    layOver({
      get: () => store.getState(),
      subscribe: (listener) => store.subscribe(() => listener()),
      set(next, written) {
        const path = carriedPath(written, next);
        const place = fromPath(path);
        store.dispatch(setAction(String(place), { path }, place.get(next)));
      },
    }),
  ) as Focus<State>;
}
