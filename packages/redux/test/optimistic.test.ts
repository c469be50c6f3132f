import { optic } from '@optics/core';
import { deferred, forAllAsync, times } from '@optics/testing';
import { instrument } from '@redux-devtools/instrument';
import { combineReducers, configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { applyMiddleware, compose, legacy_createStore as createStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import { thunk } from 'redux-thunk';
import { describe, expect, test, vi } from 'vitest';
import { LensGroup, lensReducer, optimistic } from '../src/index.js';
import { memoryStorage, throughJson, WIRINGS } from './support.js';

const yard = new LensGroup({ basePath: ['yard'], lenses: { notes: {}, rows: {}, open: {} } });
const { notes, rows, open } = yard.pick(['notes', 'rows', 'open']);
const tide = { text: 'Low tide', done: false };
const fog = { text: 'Fog', done: false };

function begin(store, lens, next) {
  const answer = deferred();
  const settled = store.dispatch(optimistic(lens, next, answer));
  return {
    fail: () => (answer.reject('Refused'), settled),
    succeed: () => (answer.resolve('Saved'), settled),
  };
}

/** A store whose every action is checked to replay from JSON. */
function openYard(area) {
  const log = [];
  const root = lensReducer();
  const store = configureStore({
    reducer: (state, action) => (log.push(action), root(state, action)),
    preloadedState: { yard: area },
  });
  function now() {
    const replayed = throughJson(log).reduce(root, { yard: area });
    expect(JSON.stringify(replayed)).toBe(JSON.stringify(store.getState()));
    return store.getState().yard;
  }
  return { store, log, now, write: (lens, next) => begin(store, lens, next) };
}

test('it writes at once, and a success leaves that alone', async () => {
  const { write, now, log } = openYard({ notes: { a: tide } });
  const saving = write(notes.entry('a'), (note) => ({ ...note, done: true }));
  const [written, count] = [now(), log.length];
  expect(written.notes.a.done).toBe(true);
  expect(await saving.succeed().unwrap()).toBe('Saved');
  expect([now() === written, log.length]).toEqual([true, count]);
});

// prettier-ignore
test.each([
  ['a value', { open: false }, open, true],
  ['a new key', {}, open, true],
  ['a value in place of null', { open: null }, open, true],
  ['undefined', { open: true, rows: [] }, open, undefined],
  ['a new entity', { notes: { a: tide } }, notes.entry('b'), fog],
  ['a removed entity, to its place', { notes: { a: tide, b: fog } }, notes.entry('a'), undefined],
  ['a field of an entity', { notes: { a: tide } }, notes.entry('a').focus('text'), ''],
  ['a field of an entity that is gone', { notes: {} }, notes.entry('a').focus('text'), String],
  ['a removed row', { rows: [1, 2, 3] }, rows, [1, 3]],
  ['a new list', {}, rows, [1]],
  ['the record that it made', {}, notes.entry('a'), tide],
  ['the parent that it put in place of null', { open: null }, open.focus('until'), 9],
  ['the name that finds a row', { rows: [{ name: 'a' }] }, rows.focus(optic().findBy('name', 'a').prop('name')), 'z'],
  ['the id that finds a row', { rows: [{ id: 1 }, { id: 2 }] }, rows.focus(optic().findBy('id', 1)), { id: 9 }],
  ['some keys', { notes: { a: tide } }, notes.entry('a').focus(optic().pick('done')), { done: true }],
])('a failure takes back %s', async (_, area, lens, next) => {
  const { store, write, log } = openYard(area);
  const failing = write(lens, next);
  const count = log.length;
  expect(await failing.fail()).toEqual({ error: 'Refused' });
  expect(store.getState().yard).toStrictEqual(area);
  expect(JSON.stringify(store.getState().yard)).toBe(JSON.stringify(area));
  expect(log.slice(count).every(lens.match)).toBe(true);
});

const row = (id, n = 0) => ({ id, n });

// prettier-ignore
test.each([
  ['in the same place', { open: 1 }, [open, 2], open.set(3), { open: 3 }],
  ['of the same value', { open: 1 }, [open, 2], open.set(2), { open: 2 }],
  ['that removed it too', { notes: { a: tide } }, [notes.entry('a'), undefined], notes.entry('a').remove(), { notes: {} }],
  ['in another field', { notes: { a: tide } }, [notes.entry('a'), { ...tide, done: true }], notes.entry('a').focus('text').set('Ebb'), { notes: { a: { text: 'Ebb', done: false } } }],
  ['that removed the entity', { notes: { a: tide } }, [notes.entry('a').focus('done'), true], notes.entry('a').remove(), { notes: {} }],
  ['that removed the last other one', { notes: { a: tide, b: fog } }, [notes.entry('a'), undefined], notes.entry('b').remove(), { notes: { a: tide } }],
  ['that emptied the record', { notes: { a: tide, b: fog } }, [notes.entry('a'), undefined], notes.set({}), { notes: {} }],
  ['that emptied the list', { rows: [row(1), row(2)] }, [rows, [row(2)]], yard.set({ rows: [], open: 0 }), { rows: [], open: 0 }],
  ['that copied the record', { notes: { a: tide, b: fog } }, [notes.entry('a'), undefined], notes.set({ b: fog, c: fog }), { notes: { a: tide, b: fog, c: fog } }],
  ['that removed the record', { notes: { a: tide } }, [notes.entry('a'), undefined], notes.remove(), {}],
  ['that edited the new entity', { notes: {} }, [notes.entry('a'), tide], notes.entry('a').focus('done').set(true), { notes: { a: { ...tide, done: true } } }],
  ['in a record that it made', {}, [notes.entry('a'), tide], notes.entry('b').set(fog), { notes: { b: fog } }],
  ['in a list that it made', {}, [rows, [row(1)]], rows.set([row(1), row(2)]), { rows: [row(2)] }],
  ['in other rows', { rows: [row(1), row(2)] }, [rows, [row(2)]], rows.set([row(2, 5), row(3)]), { rows: [row(1), row(2, 5), row(3)] }],
  ['that moved the row', { rows: [row(1), row(2, 9)] }, [rows.focus('[0].n'), 9], rows.set([row(2, 9), row(1, 9)]), { rows: [row(2, 9), row(1)] }],
])('a later write %s stands', async (_, area, optimism, later, expected) => {
  const { store, write, now } = openYard(area);
  const failing = write(...optimism);
  store.dispatch(later);
  await failing.fail();
  expect(now()).toStrictEqual(expected);
});

describe('optimistic writes that overlap', () => {
  const ORDERS = [
    [0, 1],
    [1, 0],
  ];
  const note = notes.entry('a');
  const adding = (id) => (list) => [...(list ?? []), row(id)];

  // prettier-ignore
  describe.each([
    ['two values', { open: 0 }, [open, 1], [open, 2], { open: 1 }, { open: 2 }],
    ['one value twice', { open: 0 }, [open, 1], [open, 1], { open: 1 }, { open: 1 }],
    ['there and back', { open: 0 }, [open, 1], [open, 0], { open: 1 }, { open: 0 }],
    ['an edit and a removal', { notes: { a: tide } }, [note.focus('text'), 'Fog'], [note, undefined], { notes: { a: fog } }, { notes: {} }],
    ['an entity and its field', { notes: { a: tide } }, [note, fog], [note.focus('done'), true], { notes: { a: fog } }, { notes: { a: { ...tide, done: true } } }],
    ['a new entity and its field', { notes: {} }, [note, fog], [note.focus('done'), true], { notes: { a: fog } }, { notes: {} }],
    ['an emptied list and a new row', { rows: [row(1)] }, [rows, []], [rows, adding(2)], { rows: [] }, { rows: [row(2), row(1)] }],
    ['two new rows', {}, [rows, adding(1)], [rows, adding(2)], { rows: [row(1)] }, { rows: [row(2)] }],
  ])('%s', (_, area, first, second, firstAlone, secondAlone) => {
    test.each(ORDERS)('ending in the order %i, %i', async (...order) => {
      const cases = [
        [['fail', 'fail'], area],
        [['succeed', 'fail'], firstAlone],
        [['fail', 'succeed'], secondAlone],
      ];
      for (const [endings, expected] of cases) {
        const { write, now } = openYard(area);
        const writes = [write(...first), write(...second)];
        for (const index of order) await writes[index][endings[index]]();
        expect(now(), endings.join()).toStrictEqual(expected);
      }
    });
  });

  test('in any order, the state ends as the successful writes alone would leave it', () => {
    const field = fc.tuple(fc.constantFrom('a', 'b'), fc.constantFrom('text', 'done'), fc.nat(2));
    const step = fc.oneof(
      field.map(([id, key, value]) => [notes.entry(id).focus(key), value]),
      fc.constantFrom('a', 'b').map((id) => [notes.entry(id), undefined]),
      fc.boolean().map((value) => [open, value]),
      fc.constant('add'),
      fc.constant('drop'),
    );
    return forAllAsync(
      fc.array(fc.record({ step, fails: fc.boolean(), delay: fc.nat(9) }), { maxLength: 9 }),
      async (plans) => {
        const area = { notes: { a: tide, b: fog }, open: false, rows: times(9, row) };
        const { write, now } = openYard(area);
        let expected = { yard: area };
        const ends = plans.map(({ step: given, fails, delay }, index) => {
          const inList = {
            add: [rows, adding(100 + index)],
            drop: [rows, (list) => list.filter(({ id }) => id !== index)],
          };
          const [lens, next] = inList[given] ?? given;
          const wasShown = given[0]?.view?.({ yard: now() }) !== undefined || given in inList;
          // A page offers no edit or removal of what it does not show.
          if (!wasShown) return { delay, end: () => undefined };
          if (!fails) expected = lensReducer()(expected, lens.set(next));
          return { delay, end: write(lens, next)[fails ? 'fail' : 'succeed'] };
        });
        for (const { end } of ends.toSorted((a, b) => a.delay - b.delay)) await end();
        expect(now()).toStrictEqual(expected.yard);
      },
      3_000,
    );
  });
});

describe('a store that was reset stays reset', () => {
  const initialState = { notes: {}, rows: [], open: false };
  const { reducer: slice } = createSlice({
    name: 'yard',
    initialState,
    reducers: {},
    extraReducers: (on) => on.addCase('slice/logout', () => initialState),
  });
  const resetting = (reducer) => (state, action) =>
    reducer(action.type === 'logout' ? undefined : state, action);
  const slices = combineReducers({ yard: slice });
  const copies = combineReducers({ yard: (state = structuredClone(initialState)) => state });
  const replacing = (reducer, isReduced?) => (state, action) => {
    if (action.type !== 'logout') return reducer(state, action);
    return isReduced ? reducer({ theme: 'dark' }, action) : { yard: { ...initialState } };
  };
  const ROOTS = [
    ['from outside', 'logout', () => resetting(lensReducer(slices))],
    ['from outside, with no slice', 'logout', () => resetting(lensReducer())],
    ['from inside', 'logout', () => lensReducer(resetting(slices))],
    ['by a slice', 'slice/logout', () => lensReducer(slices, { keys: [] })],
    ['by a slice that starts from a copy', 'logout', () => lensReducer(resetting(copies))],
    ['from outside, but for another key', 'logout', () => replacing(lensReducer(slices), true)],
    ['from outside, with no call of the reducer', 'logout', () => replacing(lensReducer(slices))],
  ];

  test.each(ROOTS)('%s, even once the next user has data', async (_, type, makeRoot) => {
    const root = makeRoot();
    const [store, other] = times(2, () => configureStore({ reducer: root }));
    const failing = [store, other].flatMap((it) => {
      it.dispatch(yard.set({ notes: { a: tide }, rows: [row(1)], open: true }));
      return [begin(it, notes.entry('a'), undefined), begin(it, rows, []), begin(it, open, false)];
    });
    store.dispatch({ type });
    store.dispatch(yard.set({ notes: { b: fog }, rows: [], open: false }));
    const next = begin(store, notes.entry('b').focus('done'), true);
    // Making a store is no reset of another.
    configureStore({ reducer: root });
    for (const { fail } of [...failing, next]) await fail();
    expect(store.getState().yard).toStrictEqual({ notes: { b: fog }, rows: [], open: false });
    expect(other.getState().yard).toEqual({ notes: { a: tide }, rows: [row(1)], open: true });
  });

  test('under redux-persist', async () => {
    const config = { key: 'root', storage: memoryStorage(), timeout: 0 };
    const store = WIRINGS[0][1](persistReducer(config, resetting(lensReducer(slices))));
    await new Promise((resolve) => persistStore(store, null, resolve));
    store.dispatch(notes.set({ a: tide, b: fog }));
    await begin(store, notes.entry('b'), undefined).fail();
    expect(notes.view(store.getState())).toEqual({ a: tide, b: fog });
    const failing = begin(store, notes.entry('a'), undefined);
    store.dispatch({ type: 'logout' });
    await failing.fail();
    expect(store.getState().yard).toBe(initialState);
  });
});

describe("a slice's action ends a write only if it overwrites that", () => {
  const { reducer, actions } = createSlice({
    name: 'yard',
    initialState: { rows: [], status: 'idle' },
    reducers: {
      loaded: (_, { payload }) => ({ rows: payload, status: 'busy' }),
      rested: (state) => void (state.status = 'idle'),
      emptied: (state) => void (state.rows.length = 0),
      prepended: (state) => void state.rows.unshift(row(0)),
      loggedOut: () => ({ rows: [], status: 'out' }),
    },
  });

  test.each([
    ['leaves the slice as it began', actions.rested(), [row(1)]],
    ['leaves it as it never was', actions.loggedOut(), []],
    ["brings the server's rows", actions.loaded([row(2)]), [row(2)]],
  ])('one that %s, with the slice under redux-persist', async (_, action, expected) => {
    const storage = memoryStorage();
    const saved = persistReducer({ key: 'yard', storage, timeout: 0 }, reducer);
    const store = WIRINGS[0][1](lensReducer(combineReducers({ yard: saved })));
    const persistor = persistStore(store);
    await vi.waitUntil(() => persistor.getState().bootstrapped, { interval: 1 });
    store.dispatch(actions.loaded([row(1)]));
    const failing = begin(store, rows, []);
    store.dispatch(action);
    await persistor.flush();
    expect(JSON.parse(storage.saved['persist:yard']).rows).toBe(
      JSON.stringify(rows.view(store.getState())),
    );
    await failing.fail();
    expect(rows.view(store.getState())).toEqual(expected);
  });

  const openSlice = () => {
    const store = WIRINGS[1][1](lensReducer(combineReducers({ yard: reducer })));
    store.dispatch(actions.loaded([row(1)]));
    return store;
  };

  test('one that changes nothing, but would have', async () => {
    const store = openSlice();
    const failing = begin(store, rows, []);
    store.dispatch(actions.emptied());
    await failing.fail();
    expect(rows.view(store.getState())).toEqual([]);
  });

  test('one that moves the row of a write by index', async () => {
    const store = openSlice();
    const failing = begin(store, rows.focus('[0].n'), 5);
    store.dispatch(actions.prepended());
    await failing.fail();
    expect(rows.view(store.getState())).toEqual([row(0), row(1)]);
  });

  test('a logout, under two writes that cancel out', async () => {
    const store = openSlice();
    const [adding, dropping] = [[row(1), row(2)], [row(1)]].map((it) => begin(store, rows, it));
    store.dispatch(actions.loggedOut());
    await adding.succeed();
    await dropping.fail();
    expect(rows.view(store.getState())).toEqual([]);
  });

  test('a load from around lensReducer', async () => {
    const root = lensReducer(combineReducers({ yard: reducer }));
    const store = WIRINGS[1][1]((state, action) => action.state ?? root(state, action));
    store.dispatch(actions.loaded([row(1), row(2)]));
    const failing = begin(store, rows, (all) => all.slice(1));
    store.dispatch({ type: 'hydrate', state: { yard: { rows: [row(9)], status: 'busy' } } });
    await failing.fail();
    expect(rows.view(store.getState())).toEqual([row(9)]);
  });

  test('redux-persist saves nothing of a rehearsal, below the write or beside it', async () => {
    const storage = memoryStorage();
    let runs = 0;
    const counting = (state = { n: 0 }, { type }) =>
      type === 'count' ? { ...state, run: ++runs } : state;
    const saved = (key) => persistReducer({ key, storage, timeout: 0 }, counting);
    const slices = combineReducers({
      yard: combineReducers({ open: saved('below') }),
      log: saved('beside'),
    });
    const store = WIRINGS[0][1](lensReducer(slices));
    const persistor = persistStore(store);
    await vi.waitUntil(() => persistor.getState().bootstrapped, { interval: 1 });
    const area = new LensGroup({ lenses: { yard: {} } }).get('yard');
    const saving = begin(store, area, (it) => ({ open: { ...it.open, n: 7 } }));
    store.dispatch({ type: 'count' });
    await saving.succeed();
    await persistor.flush();
    const inStorage = ['below', 'beside'].map((key) => JSON.parse(storage.saved[`persist:${key}`]));
    expect(inStorage).toMatchObject([
      { n: '7', run: '1' },
      { n: '0', run: '2' },
    ]);
    expect(runs).toBeGreaterThan(2);
  });

  test.each([
    ['logout', null],
    ['tide', 'Tern'],
  ])('%s, which changes nothing in a slice that is one value', async (type, expected) => {
    const boat = (name = null, action) => (action.type === 'logout' ? null : name);
    const store = WIRINGS[1][1](lensReducer(combineReducers({ boat })), { boat: 'Tern' });
    const failing = begin(store, new LensGroup({ lenses: { boat: {} } }).get('boat'), null);
    store.dispatch({ type });
    await failing.fail();
    expect(store.getState()).toEqual({ boat: expected });
  });
});

test.each([
  ['copies', (next, action) => next({ ...action, meta: 1 })],
  ['clones', (next, action) => next(structuredClone(action))],
  ['delays', (next, action) => queueMicrotask(() => next(action))],
])('a write is taken back behind a middleware that %s actions', async (_, pass) => {
  const middleware = applyMiddleware(thunk, () => (next) => (action) => pass(next, action));
  const store = createStore(lensReducer(), { yard: { open: 1 } }, middleware);
  const failing = begin(store, open, 2);
  await new Promise(setImmediate);
  expect(open.view(store.getState())).toBe(2);
  await failing.fail();
  await new Promise(setImmediate);
  expect(open.view(store.getState())).toBe(1);
});

test('what a slice made of the write is taken back', async () => {
  const trimming = (state = { open: '' }) =>
    state.open === state.open.trim() ? state : { open: state.open.trim() };
  const store = configureStore({ reducer: lensReducer(combineReducers({ yard: trimming })) });
  await begin(store, open, ' wide ').fail();
  expect(store.getState()).toEqual({ yard: { open: '' } });
});

test('a write is taken back from a row that a slice has moved', async () => {
  const area = { rows: [row(1, 1), row(2, 2)] };
  const sorting = (state = area) => ({ rows: state.rows.toSorted((a, b) => a.n - b.n) });
  const store = configureStore({ reducer: lensReducer(combineReducers({ yard: sorting })) });
  await begin(store, rows.focus('[0].n'), 5).fail();
  expect(store.getState().yard).toEqual(area);
});

test('what a subscriber writes in answer is a later write', async () => {
  const { store, write, now } = openYard({ notes: { a: tide }, open: 0 });
  const onNextAction = (run) => {
    const stop = store.subscribe(() => (stop(), run()));
  };
  onNextAction(() => store.dispatch(notes.entry('a').focus('done').set(true)));
  await write(notes.entry('a'), fog).fail();

  let inner;
  onNextAction(() => (inner = write(open, 2)));
  const outer = write(open, 1);
  await inner.succeed();
  await outer.fail();
  expect(now()).toEqual({ notes: { a: { ...tide, done: true } }, open: 2 });
});

test('a write is taken back from a result that a refetch has made the previous one', async () => {
  const { store, write, now } = openYard({});
  await store.dispatch(notes.request(Promise.resolve({ a: tide })));
  const failing = write(notes.focus('result').entry('a').focus('text'), 'Fog');
  void store.dispatch(notes.refetch(deferred()));
  await failing.fail();
  expect(now().notes).toStrictEqual({ inProgress: true, completed: false, previous: { a: tide } });
});

test('a replay by the DevTools, with an old logout in it, is no reset', async () => {
  const root = lensReducer();
  const reducer = (state, action) => root(action.type === 'logout' ? undefined : state, action);
  const store = createStore(reducer, compose(applyMiddleware(thunk), instrument()));
  for (const action of [{ type: 'logout' }, open.set(0)]) store.dispatch(action);
  const failing = begin(store, open, 1);
  store.replaceReducer(reducer);
  await failing.fail();
  expect(store.getState()).toEqual({ yard: { open: 0 } });
});

test('a thunk that fails counts as a failure, though its promise resolves', async () => {
  const { store, now } = openYard({ open: 0 });
  const save = createAsyncThunk('save', (isTaken) =>
    isTaken ? 'Saved' : Promise.reject('Refused'),
  );
  const refused = await store.dispatch(optimistic(open, 1, store.dispatch(save(false))));
  expect([refused, now()]).toEqual([{ error: { message: 'Refused' } }, { open: 0 }]);
  const taken = await store.dispatch(optimistic(open, 1, store.dispatch(save(true))));
  expect([taken.payload, now()]).toEqual(['Saved', { open: 1 }]);
});

test('bad arguments are refused, and nothing is written', () => {
  expect(() => optimistic({}, 1, Promise.resolve())).toThrow('expected a lens of a group');
  expect(() => optimistic(open, 1, vi.fn())).toThrow('a promise as its third argument');
  const { store, now } = openYard({ open: false });
  const thunk = optimistic(open, () => JSON.parse('{'), Promise.reject('Refused'));
  expect(() => store.dispatch(thunk)).toThrow(SyntaxError);
  expect(now()).toEqual({ open: false });
});
