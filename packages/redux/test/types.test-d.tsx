import { layOver } from '@optics/core/store';
import { createStore as createZustand } from 'zustand/vanilla';
import { optic } from '@optics/core';
import { combineReducers, configureStore, createSlice, type Reducer } from '@reduxjs/toolkit';
import * as R from 'ramda';
import { connect, type ConnectedProps } from 'react-redux';
import { expectTypeOf, test } from 'vitest';
import { expressionReducer } from '../src/expressions/index.js';
import {
  bindLenses,
  bindLensesAndActionCreators,
  focusStore,
  LensGroup,
  lensReducer,
  matchRequest,
  type RequestState,
  type StoredError,
} from '../src/index.js';
import { useReduxLens } from '../src/react/index.js';
import type { openStore, State as SavedState } from './saved-store.js';

type Boat = { id: number; name: string };
interface State {
  dock: {
    open?: boolean;
    boat: Boat | null;
    boats?: Boat[];
    requests?: { forecast?: RequestState<string> };
  };
}
const state = {} as State;

const dock = LensGroup.for<State>()({
  basePath: ['dock'],
  lenses: {
    open: R.defaultTo(false),
    boat: {},
    count: { path: ['boats'], map: (boats) => boats?.length ?? 0 },
    boats: (boats) => boats ?? [],
    forecast: { path: ['requests', 'forecast'], map: R.defaultTo({}) },
    flagship: { path: ['boats'], optic: optic<Boat[]>().findBy('id', 1).prop('name') },
  },
});

test('types flow from the state and the config', () => {
  expectTypeOf(dock.get('open').view(state)).toEqualTypeOf<boolean>();
  expectTypeOf(dock.view(['boat', 'count', 'boats', 'flagship'], state)).toEqualTypeOf<{
    boat: Boat | null;
    count: number;
    boats: Boat[];
    flagship: string | undefined;
  }>();
  expectTypeOf(dock.get('forecast').view(state).error).toEqualTypeOf<StoredError | undefined>();
  dock.set({ boat: null, open: (open) => !open, flagship: (name) => name.trim() });
  expectTypeOf(
    matchRequest(dock.get('forecast').view(state), {
      idle: () => null,
      pending: () => null,
      success: (text) => text.length,
      failure: (error) => error.message,
    }),
  ).toEqualTypeOf<string | number | null>();
});

test('with no state type, a map says what it can', () => {
  const loose = new LensGroup({
    basePath: ['a'],
    lenses: { n: (n: number | undefined) => n ?? 0, text: { map: String }, other: {} },
  });
  expectTypeOf(loose.viewAll({})).toEqualTypeOf<{ n: number; text: string; other: unknown }>();
});

test('stores', () => {
  const slice = createSlice({ name: 'tides', initialState: 0, reducers: {} });
  const store = configureStore({
    reducer: lensReducer(expressionReducer(combineReducers({ tides: slice.reducer }))),
  });
  expectTypeOf(store.getState()).toEqualTypeOf<{ tides: number }>();
  store.dispatch(dock.get('open').set(true));
  const request = store.dispatch(dock.get('forecast').request(Promise.resolve('calm')));
  expectTypeOf(request).toExtend<Promise<string | { error: unknown }>>();
  expectTypeOf(request).resolves.toEqualTypeOf<string | { error: unknown }>();
  expectTypeOf(request.unwrap()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(focusStore(store).using('tides').get()).toEqualTypeOf<number>();
});

test('bound props', function useExample() {
  const connector = connect(dock.connect(['open']), null, bindLenses);
  const Gate = connector((props: ConnectedProps<typeof connector>) => (
    <button onClick={props.open.papp(true)}>{props.open.view()}</button>
  ));
  const withCreators = connect(
    dock.connect(['boat']),
    null,
    bindLensesAndActionCreators({ tide: (n: number) => ({ type: 'tide', n }) }),
  );
  type Props = ConnectedProps<typeof withCreators>;
  expectTypeOf<ReturnType<Props['boat']['view']>>().toEqualTypeOf<Boat | null>();
  expectTypeOf<Parameters<Props['tide']>>().toEqualTypeOf<[n: number]>();
  expectTypeOf(useReduxLens(dock.get('count'))[0]).toEqualTypeOf<number>();
  return [<Gate key="gate" />, withCreators];
});

test('a group refuses undefined for a lens that cannot hold it', () => {
  const flags = LensGroup.for<{ open: boolean }>()({ lenses: { open: {} } });
  // @ts-expect-error open is a boolean
  flags.set({ open: undefined });
});

test("layOver takes another store's own functions", () => {
  const { getState, setState, subscribe } = createZustand(() => ({ zoom: 1 }));
  const focus = layOver({ get: getState, set: (next) => setState(next, true), subscribe });
  expectTypeOf(focus.using('zoom').get()).toEqualTypeOf<number>();
});

test('lensReducer is a callback for map', () => {
  const reducers = [] as Reducer<{ tides: number }>[];
  expectTypeOf(reducers.map(lensReducer)).toEqualTypeOf<Reducer<{ tides: number }>[]>();
  // @ts-expect-error the keys go in an object
  lensReducer(reducers[0], ['dock']);
});

test('one type argument adds a key that has no slice', () => {
  const slices = combineReducers({ tides: (tides: number = 0) => tides });
  type Whole = ReturnType<typeof slices> & { ui?: { zoom: number } };
  const store = configureStore({ reducer: lensReducer<Whole>(slices, { keys: ['ui'] }) });
  expectTypeOf(store.getState().ui).toEqualTypeOf<{ zoom: number } | undefined>();
});

test("the manual's store with redux-persist keeps its type", () => {
  expectTypeOf<ReturnType<typeof openStore>['store']['getState']>().returns.toExtend<SavedState>();
});
