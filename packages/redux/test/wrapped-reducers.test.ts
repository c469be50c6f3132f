// `lensReducer` beside the real libraries that also wrap a root reducer.
import { forAllAsync } from '@optics/testing';
import { ActionCreators as Monitor, instrument } from '@redux-devtools/instrument';
import { combineReducers, combineSlices, createReducer } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import fc from 'fast-check';
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import { thunk } from 'redux-thunk';
import undoable, { ActionCreators as History } from 'redux-undo';
import { describe, expect, test, vi } from 'vitest';
import { expressionReducer } from '../src/expressions/index.js';
import { LensGroup, lensReducer } from '../src/index.js';
import { memoryStorage, tides } from './support.js';

const logbook = (state = { lines: 0 }, { type }) =>
  type === 'log' ? { ...state, lines: state.lines + 1 } : state;

const savedIn = ({ saved }) =>
  Object.fromEntries(
    Object.entries(JSON.parse(saved['persist:root'] ?? '{}')).map(([key, text]) => [
      key,
      JSON.parse(text),
    ]),
  );
const persisting = (storage) => (reducer) =>
  persistReducer({ key: 'root', storage, timeout: 0 }, reducer);
const rehydrated = (store) =>
  new Promise((resolve) => {
    const persistor = persistStore(store, null, () => resolve(persistor));
  });

/** Keeps a key of its own beside the slices, from one action until another. */
const withNotice = (reducer) => (state, action) => {
  const { notice, ...rest } = state ?? {};
  const next = reducer(state && rest, action);
  if (action.type === 'notify') return { ...next, notice: (notice ?? 0) + 1 };
  return action.type === 'dismiss' || notice === undefined ? next : { ...next, notice };
};
const copying = (reducer) => (state, action) => reducer(state && { ...state }, action);

const ROOTS = {
  slices: (api) => combineSlices({ tides, logbook, past: undoable(tides) }, api),
  'by hand':
    () =>
    (state = { tides: 0, logbook: { lines: 0 } }, action) => {
      if (action.type === 'moor') return { ...state, moored: true };
      if (action.type === 'cast off') return { tides: state.tides, logbook: state.logbook };
      return action.type === 'tide' ? { ...state, tides: state.tides + 1 } : state;
    },
  createReducer: () =>
    createReducer({ tides: 0, logbook: { lines: 0 } }, (on) =>
      on
        .addCase('moor', (state) => void (state.moored = true))
        .addCase('cast off', (state) => void delete state.moored),
    ),
};

/** Wrappers from the inside out. `ours` marks where `lensReducer` goes. */
const STACKS = [
  'ours',
  'persist ours',
  'ours persist',
  'persist copy ours',
  'notice ours',
  'ours notice',
  'notice persist ours',
  'ours undo',
  'undo ours',
  'undo persist ours',
  'expressions ours',
  'expressions persist ours',
];

async function open(rootName, stack, ours) {
  const api = createApi({
    baseQuery: (port) => ({ data: `calm in ${port}` }),
    endpoints: (build) => ({ wind: build.query({ query: (port) => port }) }),
  });
  const storage = memoryStorage({ 'persist:root': '{"tides":"3"}' });
  const root = ROOTS[rootName](api);
  const wrappers = {
    ours: ours ?? ((reducer) => reducer),
    expressions: ours ? expressionReducer : (reducer) => reducer,
    persist: persisting(stack.includes('undo') ? memoryStorage() : storage),
    notice: withNotice,
    copy: copying,
    undo: undoable,
  };
  const reducer = stack.split(' ').reduce((inner, name) => wrappers[name](inner), root);
  // Query's middleware looks for its slice at the top.
  const hasApi = rootName === 'slices' && !stack.includes('undo');
  const middleware = applyMiddleware(thunk, ...(hasApi ? [api.middleware] : []));
  const monitor = instrument(undefined, { shouldHotReload: false });
  const store = createStore(reducer, compose(middleware, monitor));
  const persistor = stack.includes('persist') && (await rehydrated(store));

  async function perform(step) {
    if (typeof step === 'object') store.dispatch(step);
    else if (step === 'inject') root.inject?.({ reducerPath: 'late', reducer: tides });
    else if (step === 'query' && hasApi) await store.dispatch(api.endpoints.wind.initiate('Oban'));
    else if (step === 'forget' && hasApi) store.dispatch(api.util.resetApiState());
    // Replaying the actions of redux-persist would start it again.
    else if (step === 'replay' && !persistor) {
      const first = store.liftedStore.getState().stagedActionIds[1];
      if (first) [1, 2].forEach(() => store.liftedStore.dispatch(Monitor.toggleAction(first)));
    }
  }
  const saved = async () => (persistor && (await persistor.flush()), savedIn(storage));
  return { store, perform, saved };
}

const ACTIONS = ['tide', 'log', 'moor', 'cast off', 'notify', 'dismiss', 'other'];
const ordinaryStep = fc.constantFrom(
  ...ACTIONS.map((type) => ({ type })),
  ...['inject', 'query', 'forget', 'replay'],
);

/** Query's ids and times differ from one store to the next. */
const comparable = (state) =>
  JSON.stringify(state, (key, value) =>
    /^(requestId|\w+TimeStamp|subscriptions)$/.test(key) ? undefined : value,
  );

const MODES = [
  ['found', (reducer) => lensReducer(reducer)],
  ['named', (reducer) => lensReducer(reducer, { keys: ['dock'] })],
];
const CASES = MODES.flatMap(([mode, ours]) =>
  Object.keys(ROOTS).flatMap((root) => STACKS.map((stack) => [root, stack, mode, ours])),
);

describe.each(CASES)('%s, wrapped in %s, with keys %s', (root, stack, _, ours) => {
  test('with no lens action, it does what the reducer does', () =>
    forAllAsync(
      fc.array(fc.oneof(ordinaryStep, fc.constantFrom(History.undo(), History.redo()))),
      async (steps) => {
        const apps = [await open(root, stack), await open(root, stack, ours)];
        for (const step of steps) {
          const outcomes = [];
          for (const { store, perform } of apps) {
            const before = store.getState();
            await perform(step);
            const isSame = typeof step === 'object' && store.getState() === before;
            outcomes.push([comparable(store.getState()), isSame]);
          }
          expect(outcomes[1]).toEqual(outcomes[0]);
        }
        expect(comparable(await apps[1].saved())).toBe(comparable(await apps[0].saved()));
      },
      15,
    ));

  test('no later action loses what a lens wrote', () => {
    const boat = new LensGroup({ basePath: ['dock'], lenses: { boat: {} } }).get('boat');
    const seenByOurs = (state) => (stack === 'ours undo' ? state.present : state);
    return forAllAsync(
      fc.array(fc.oneof(ordinaryStep, fc.nat(3))),
      async (steps) => {
        const { store, perform, saved } = await open(root, stack, ours);
        let written;
        for (const step of steps) {
          if (typeof step === 'number') written = step;
          await perform(typeof step === 'number' ? boat.set(step) : step);
          expect(boat.view(seenByOurs(store.getState()))).toBe(written);
        }
        if (stack === 'ours persist') expect(boat.view(await saved())).toBe(written);
      },
      15,
    );
  });
});

const lenses = new LensGroup({
  lenses: { lines: { path: ['logbook', 'lines'] }, boat: { path: ['dock', 'boat'] }, late: {} },
});

describe.each(MODES)('around redux-persist, with keys %s', (_, ours) => {
  test('actions and writes into slices are saved at once', async () => {
    const storage = memoryStorage();
    const store = createStore(ours(persisting(storage)(combineReducers({ tides, logbook }))));
    const persistor = await rehydrated(store);
    for (const action of [lenses.set({ boat: 'Tern' }), { type: 'tide' }, lenses.set({ lines: 7 })])
      store.dispatch(action);
    await persistor.flush();
    const _persist = { version: -1, rehydrated: true };
    expect(savedIn(storage)).toEqual({ tides: 1, logbook: { lines: 7 }, _persist });
    expect(store.getState()).toStrictEqual({ ...savedIn(storage), dock: { boat: 'Tern' } });
  });

  test('it goes on saving after replaceReducer', async () => {
    const storage = memoryStorage();
    const persisted = persisting(storage)(combineReducers({ tides }));
    const store = createStore(ours(persisted));
    const persistor = await rehydrated(store);
    store.replaceReducer(ours(persisted));
    store.dispatch({ type: 'tide' });
    await persistor.flush();
    expect(savedIn(storage).tides).toBe(1);
  });
});

test('a slice injected inside redux-persist starts from what a lens wrote', async () => {
  const root = combineSlices({ tides });
  const store = createStore(lensReducer(persisting(memoryStorage())(root)));
  await rehydrated(store);
  store.dispatch(lenses.set({ late: 5 }));
  root.inject({ reducerPath: 'late', reducer: tides });
  store.dispatch({ type: 'tide' });
  expect(store.getState().late).toBe(6);
});

test.each([
  ['at the root', () => undoable(combineReducers({ tides })), { tides: 5 }],
  ['as a slice', () => combineReducers({ tides: undoable(tides) }), { tides: 5 }],
])('redux-undo %s starts from a preloaded value, and returns to it', (_, make, preloaded) => {
  const [plain, wrapped] = [make(), lensReducer(make())].map((reducer) => {
    const store = createStore(reducer, preloaded);
    return ['tide', '@@redux-undo/INIT'].map(
      (type) => (store.dispatch({ type }), store.getState()),
    );
  });
  expect(wrapped).toEqual(plain);
});

describe('a key that hydration brings is kept', () => {
  const hydrating = (read) => {
    const slices = combineReducers({ tides });
    return lensReducer((state, action) =>
      action.type === 'hydrate' ? { ...state, ...read(action.payload) } : slices(state, action),
    );
  };
  const after = (reducer, payload) =>
    [{ type: 'start' }, { type: 'hydrate', payload }, { type: 'tide' }, { type: 'tide' }].reduce(
      reducer,
      undefined,
    );

  test('with no warning, if the action holds it', () => {
    expect(after(hydrating(Object), { dock: 1 })).toEqual({ tides: 2, dock: 1 });
  });

  test('if the reducer works it out', () => {
    vi.mocked(console.error).mockImplementationOnce(() => {});
    expect(after(hydrating(JSON.parse), '{"dock":1}')).toEqual({ tides: 2, dock: 1 });
    expect(console.error).toHaveBeenCalledOnce();
    vi.mocked(console.error).mockClear();
  });
});

test('what a lens wrote in one store says nothing of another with the same reducer', () => {
  const reducer = lensReducer((state = {}, { type }) =>
    type === 'add' ? { ...state, late: 'made' } : type === 'clear' ? {} : state,
  );
  const [one, two] = [createStore(reducer), createStore(reducer)];
  two.dispatch({ type: 'add' });
  one.dispatch(lenses.set({ late: 'written' }));
  for (const store of [two, one]) store.dispatch({ type: 'clear' });
  expect([one.getState(), two.getState()]).toEqual([{ late: 'written' }, {}]);
});

test('a reducer that needs its preloaded state can be wrapped', () => {
  const store = createStore(
    lensReducer((state) => ({ ...state, tides: state.tides + 1 })),
    { tides: 1 },
  );
  expect(store.getState()).toEqual({ tides: 2 });
});

test('as a callback of map, lensReducer ignores the index', () => {
  const reducers = [combineReducers({ tides }), combineReducers({ logbook })].map(lensReducer);
  expect(reducers.map((reducer) => reducer(undefined, lenses.set({ late: 1 })))).toEqual([
    { tides: 0, late: 1 },
    { logbook: { lines: 0 }, late: 1 },
  ]);
});

describe('{ keys }', () => {
  test('the reducer is asked nothing, and a reset leaves a preloaded key', () => {
    const reducer = vi.fn((state = {}, { type }) => (type === 'clear' ? {} : state));
    const store = createStore(lensReducer(reducer, { keys: ['dock'] }), { dock: 1, other: 2 });
    store.dispatch({ type: 'clear' });
    expect(store.getState()).toEqual({ dock: 1 });
    expect(reducer).toHaveBeenCalledTimes(2);
  });

  test('a write that the reducer would drop is refused', () => {
    const store = createStore(lensReducer(() => ({ tides: 0 }), { keys: ['yard'] }));
    expect(() => store.dispatch(lenses.set({ boat: 'Tern' }))).toThrow(
      'SET__boat wrote dock, which the reducer dropped: add it to the keys of lensReducer',
    );
  });

  test.each([{ keys: 'dock' }, { keys: [['dock']] }, ['dock']].map((options) => [options]))(
    '%j is refused',
    (options) => {
      expect(() => lensReducer(tides, options)).toThrow('expected { keys }, an array of strings');
    },
  );
});

describe('a combineSlices that is empty at first keeps a preloaded key once it has a slice', () => {
  function afterInjecting(wrap) {
    const root = combineSlices();
    const store = createStore(lensReducer(wrap(root)), { dock: { boat: 'Tern' }, tides: 4 });
    root.inject({ reducerPath: 'tides', reducer: tides });
    for (const type of ['tide', 'other', 'tide']) store.dispatch({ type });
    return store.getState();
  }
  const expected = { dock: { boat: 'Tern' }, tides: 6 };

  test('with no warning', () => {
    expect(afterInjecting((root) => root)).toEqual(expected);
  });

  test('inside a wrapper', () => {
    vi.mocked(console.error).mockImplementationOnce(() => {});
    expect(afterInjecting(copying)).toEqual(expected);
    expect(console.error).toHaveBeenCalledOnce();
    vi.mocked(console.error).mockClear();
  });
});
