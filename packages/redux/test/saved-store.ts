import { LensGroup, lensReducer, withoutPending, type RequestState } from '@optics/redux';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { createTransform, persistReducer, persistStore, type Storage } from 'redux-persist';

type Requests = { wind?: RequestState<number> };
const slices = combineReducers({ tide: (tide: number = 0) => tide });
export type State = ReturnType<typeof slices> & { requests?: Requests };

export const requests = LensGroup.for<State>()({
  basePath: ['requests'],
  lenses: { wind: {} },
});

const withLenses = lensReducer<State>(slices, { keys: ['requests'] });
const root: typeof withLenses = (state, action) =>
  withLenses(action.type === 'logout' ? undefined : state, action);

export function openStore(storage: Storage) {
  const config = { key: 'root', storage, transforms: [createTransform(null, withoutPending)] };
  const store = configureStore({
    reducer: persistReducer<State>(config, root),
    // The actions of redux-persist carry functions.
    middleware: (defaults) =>
      defaults({ serializableCheck: { ignoredActionPaths: ['register', 'rehydrate', 'result'] } }),
  });
  return { store, persistor: persistStore(store) };
}
