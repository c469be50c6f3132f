import { LensGroup, lensReducer, type RefetchState } from '@optics/redux';
import {
  combineSlices,
  configureStore,
  createAction,
  createSlice,
  type ThunkDispatch,
  type UnknownAction,
} from '@reduxjs/toolkit';
import { useDispatch } from 'react-redux';
import { api, type Note } from './api.js';

interface Lensed {
  admin?: {
    search?: string;
    notes?: Record<number, Note>;
    dues?: RefetchState<number>;
  };
}

export const admin = LensGroup.for<Lensed>()({
  basePath: ['admin'],
  lenses: { search: (search) => search ?? '', notes: {}, dues: {} },
});

export const page = createSlice({
  name: 'page',
  initialState: 1,
  reducers: { turned: (number) => number + 1 },
  extraReducers: (on) => on.addMatcher(admin.get('search').match, () => 1),
});

const problems = createSlice({
  name: 'problems',
  initialState: new Array<string>(),
  reducers: {},
  extraReducers: (on) =>
    on.addMatcher(admin.get('dues').matchRejected, (all, { value }) => {
      all.push(value.error.message);
    }),
});

export const loggedOut = createAction('loggedOut');

const slices = combineSlices(api, page, problems);
export type State = ReturnType<typeof slices> & Lensed;

const root = lensReducer<State>(slices, { keys: ['admin'] });
const reducer: typeof root = (state, action) =>
  root(loggedOut.match(action) ? undefined : state, action);

export const openStore = () =>
  configureStore({
    reducer,
    middleware: (defaults) => defaults().concat(api.middleware),
    enhancers: (defaults) => defaults({ autoBatch: false }),
  });

export const useAppDispatch: () => ThunkDispatch<State, unknown, UnknownAction> = useDispatch;
