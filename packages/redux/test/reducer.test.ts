import { Expr, injectorFrom, interpreterFor, interpreterFrom } from '@optics/alacarte';
import {
  add,
  append,
  lit,
  mult,
  over,
  stateEvaluator,
  stateInjector,
} from '@optics/alacarte/state';
import { optic } from '@optics/core';
import { forAll } from '@optics/testing';
import { combineReducers, combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { expressionAction, expressionReducer } from '../src/expressions/index.js';
import { focusStore, LensGroup, lensReducer } from '../src/index.js';
import { dock, throughJson, tides, ui, WIRINGS } from './support.js';

const boat = dock.get('boat');

describe.each(WIRINGS)('%s', (_, wire) => {
  test('values, updaters and groups, alone', () => {
    const store = wire(lensReducer());
    store.dispatch(boat.set('Tern'));
    store.dispatch({ ...dock.get('open').set((open) => !open) });
    const heard = vi.fn();
    store.subscribe(heard);
    store.dispatch(dock.set({ boat: (name) => `${name} II`, forecast: undefined }));
    expect(store.getState()).toStrictEqual({
      dock: { boat: 'Tern II', open: true, requests: { forecast: undefined } },
    });
    expect(heard).toHaveBeenCalledOnce();
  });

  test('a key that combineReducers does not own survives, written or preloaded', () => {
    const store = wire(undefined, { tides: 1, saved: 'kept' });
    store.dispatch(boat.set('Tern'));
    store.dispatch({ type: 'tide' });
    const state = store.getState();
    expect(state).toEqual({ tides: 2, saved: 'kept', dock: { boat: 'Tern' } });
    store.dispatch({ type: 'nothing' });
    store.dispatch(boat.set('Tern'));
    expect(store.getState()).toBe(state);
  });

  test('a hand-written reducer may delete its own keys, but not those of lenses', () => {
    const reducer = (state = {}, { type, id }) =>
      type === 'add' ? { ...state, [id]: 1 } : type === 'only' ? { [id]: state[id] } : state;
    const store = wire(lensReducer(reducer));
    for (const action of [{ type: 'add', id: 'a' }, boat.set('Tern'), { type: 'add', id: 'b' }])
      store.dispatch(action);
    store.replaceReducer(lensReducer(reducer));
    store.dispatch({ type: 'only', id: 'b' });
    expect(store.getState()).toEqual({ b: 1, dock: { boat: 'Tern' } });
  });

  test('a slice and lenses share an area, and the slice has the last word', () => {
    const slice = createSlice({
      name: 'dock',
      initialState: { open: false },
      reducers: { open: (state) => void (state.open = true), close: () => ({ open: false }) },
      extraReducers: (on) =>
        on.addDefaultCase((state) => void (state.boat === '' && delete state.boat)),
    });
    const store = wire(lensReducer(combineSlices(slice)));
    const after = (action) => (store.dispatch(action), store.getState().dock);
    expect(
      [
        boat.set('Tern'),
        slice.actions.open(),
        boat.set(''),
        boat.set('Auk'),
        slice.actions.close(),
      ].map(after),
    ).toEqual([
      { open: false, boat: 'Tern' },
      { open: true, boat: 'Tern' },
      { open: true },
      { open: true, boat: 'Auk' },
      { open: false },
    ]);
  });

  test.each(['inject', 'replaceReducer'])(
    'a reducer added by %s starts from what lenses wrote',
    (how) => {
      const late = createSlice({
        name: 'dock',
        initialState: {},
        reducers: { open: (state) => void (state.open = true) },
      });
      const root = combineSlices({ tides });
      const store = wire(lensReducer(root));
      store.dispatch(boat.set('Tern'));
      if (how === 'inject') root.inject(late);
      else store.replaceReducer(lensReducer(combineSlices({ tides }, late)));
      store.dispatch(late.actions.open());
      expect(store.getState()).toEqual({ tides: 0, dock: { boat: 'Tern', open: true } });
    },
  );

  test('a reducer injected for a new key keeps its state', () => {
    const root = combineSlices({ first: tides });
    const store = wire(lensReducer(root));
    root.inject({ reducerPath: 'second', reducer: tides });
    for (const action of [{ type: 'tide' }, boat.set('Tern'), { type: 'tide' }])
      store.dispatch(action);
    expect(store.getState()).toEqual({ first: 2, second: 2, dock: { boat: 'Tern' } });
  });

  test('all state is reset from outside', () => {
    const root = lensReducer(combineReducers({ tides }));
    const store = wire((state, action) =>
      root(action.type === 'reset' ? undefined : state, action),
    );
    for (const action of [boat.set('Tern'), { type: 'tide' }, { type: 'reset' }])
      store.dispatch(action);
    expect(store.getState()).toEqual({ tides: 0 });
  });

  test('a log replays from JSON to the same state', () => {
    const rows = new LensGroup({
      basePath: ['yard'],
      lenses: { all: {}, second: { path: ['all'], optic: optic().findBy('id', 2).prop('n') } },
    });
    const start = rows.set({
      all: [
        { id: 1, n: 0 },
        { id: 2, n: 0 },
      ],
    });
    const step = fc.oneof(
      fc.json().map((text) => (store) => store.dispatch(boat.set(throughJson(JSON.parse(text))))),
      fc.nat(9).map((n) => (store) => store.dispatch(dock.set({ open: n > 4, boat: undefined }))),
      fc.nat(9).map((n) => (store) => store.dispatch(rows.get('second').set(n))),
      fc
        .nat(9)
        .map(
          (n) => (store) => store.dispatch(expressionAction(add(mult(lit(n))), rows.get('second'))),
        ),
      fc
        .nat(9)
        .map(
          (id) => (store) =>
            store.dispatch(
              expressionAction(over(optic().focus('yard.all'), append(lit({ id, n: 1 })))),
            ),
        ),
      fc.nat(9).map(
        (n) => (store) =>
          focusStore(store)
            .focus(optic().prop('yard').entry('note'))
            .update(() => n || undefined),
      ),
      fc.constant((store) => store.dispatch({ type: 'tide' })),
    );
    forAll(
      fc.array(step, { maxLength: 12 }),
      (steps) => {
        const log = [];
        const root = lensReducer(expressionReducer(combineReducers({ tides })));
        const live = wire((state, action) => (log.push(action), root(state, action)));
        live.dispatch(start);
        for (const perform of steps) perform(live);
        const replayed = wire(root);
        for (const action of throughJson(log)) replayed.dispatch(action);
        expect(replayed.getState()).toStrictEqual(live.getState());
      },
      100,
    );
  });
});

test('set is a plain action, known by its marker and not by its type', () => {
  expect(boat.set('Tern')).toEqual({
    type: 'SET__boat',
    path: ['dock', 'boat'],
    value: 'Tern',
    '@optics': { version: 1, operation: 'set' },
  });
  const own = lensReducer((state = {}, action) =>
    action.type === 'SET__boat' ? { mine: action.value } : state,
  );
  expect(own({}, { type: 'SET__boat', path: ['x'], value: 1 })).toEqual({ mine: 1 });
  expect(lensReducer()({}, { ...boat.set(1), type: 'renamed' })).toEqual({ dock: { boat: 1 } });
});

describe('an action from outside', () => {
  const good = boat.set(1);
  const reducer = lensReducer(expressionReducer());

  test.each([
    [throughJson(boat.set(() => 1)), 'its updater function, which JSON cannot carry'],
    [throughJson(dock.set({ open: true, boat: () => 1 })), 'its updater function'],
    [{ ...good, '@optics': true }, 'an object as its marker'],
    [{ ...good, '@optics': { version: 2, operation: 'set' } }, 'version 1, found 2'],
    [{ ...good, '@optics': { version: 1, operation: 'toString' } }, 'one of the operations'],
    [{ ...good, path: 'dock.boat' }, 'an array as its path'],
    [{ ...good, path: [['__proto__'], 'x'] }, 'strings and integers in its path'],
    [{ ...good, path: ['list', 4e9] }, 'past the end'],
    [{ ...good, optic: { type: 'optic', version: 1, steps: [['each']] } }, 'expected a Prism'],
    [{ ...dock.set({}), writes: [dock.set({})] }, 'a set or an update'],
    [{ ...dock.set({}), writes: [null] }, 'an array of actions'],
    [
      {
        ...expressionAction(lit(1)),
        expression: { type: 'expression', version: 1, root: { node: 'Eval' } },
      },
      'found "Eval"',
    ],
  ])('is refused, case %#', (action, message) => {
    const store = WIRINGS[0][1](reducer, { list: [] });
    const before = store.getState();
    expect(() => store.dispatch(action)).toThrow(message);
    expect(store.getState()).toBe(before);
  });

  test('cannot change a prototype', () => {
    const guarded = lensReducer(combineReducers({ tides }));
    const state = guarded(guarded(undefined, { ...good, path: ['__proto__', 'x'] }), {
      type: 'tide',
    });
    expect([Object.keys(state).sort(), state.x, {}.x]).toEqual([
      ['__proto__', 'tides'],
      undefined,
      undefined,
    ]);
  });
});

test('expressionReducer takes a language of your own', () => {
  const { Negate } = Expr.create({ Negate: [] });
  const injector = injectorFrom([...stateInjector.types, Negate]);
  const interpreter = interpreterFrom([stateEvaluator, interpreterFor(Negate, () => (n) => -n)]);
  const action = expressionAction(injector.inject().at(-1)(), boat);
  expect(
    expressionReducer(undefined, { injector, interpreter })({ dock: { boat: 2 } }, action),
  ).toEqual({ dock: { boat: -2 } });
});

test('a key that arrives by hydration still belongs to the lenses', () => {
  const slices = combineReducers({ n: (n = 0) => n });
  const { dispatch, getState } = configureStore({
    reducer: lensReducer((state, action) =>
      action.type === 'hydrate' ? { ...state, ...action.state } : slices(state, action),
    ),
  });
  dispatch(ui.set({ zoom: 1 }));
  dispatch({ type: 'hydrate', state: { ui: { zoom: 2 } } });
  dispatch({ type: 'other' });
  expect(getState()).toEqual({ n: 0, ui: { zoom: 2 } });
});
