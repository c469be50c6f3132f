import { optic } from '@optics/core';
import { connectDevTools, derive, lay, persist, undoable } from '@optics/core/store';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { combineReducers } from 'redux';
import { afterEach, expect, test, vi } from 'vitest';
import { focusStore, lensReducer } from '../src/index.js';

const shelf = createSlice({
  name: 'shelf',
  initialState: { pots: [{ id: 1 }] },
  reducers: { add: (state, { payload }) => void state.pots.push({ id: payload }) },
});

function open() {
  const ticks = (count = 0, { type }) => (type === 'tick' ? count + 1 : count);
  const store = configureStore({
    reducer: lensReducer(combineReducers({ shelf: shelf.reducer, ticks })),
  });
  const pots = focusStore(store).focus('shelf.pots');
  return { store, pots, add: (id) => store.dispatch(shelf.actions.add(id)) };
}

afterEach(() => void vi.unstubAllGlobals());

test("undo takes back a slice's own actions and removals, and nothing else", () => {
  const { store, pots, add } = open();
  const { undo } = undoable(pots);
  add(2);
  pots.focus(optic().findBy('id', 1)).remove();
  store.dispatch({ type: 'tick' });
  expect(pots.get()).toEqual([{ id: 2 }]);
  undo();
  expect(pots.get()).toEqual([{ id: 1 }, { id: 2 }]);
  undo();
  expect(store.getState()).toEqual({ shelf: { pots: [{ id: 1 }] }, ticks: 1 });
});

test('a value is derived from Redux and another store', () => {
  const { store, pots, add } = open();
  const room = lay(5);
  const listener = vi.fn();
  derive([pots, room], (all, places) => places - all.length).reflect(listener);
  add(2);
  store.dispatch({ type: 'tick' });
  room.set(9);
  expect(listener.mock.calls).toEqual([[3], [7]]);
});

test('a part is saved, and the slice goes on from what is restored', () => {
  const items = new Map();
  const storage = { getItem: (key) => items.get(key), setItem: (...entry) => items.set(...entry) };
  const first = open();
  const { stop } = persist(first.pots, { key: 'pots', storage });
  first.add(2);
  stop();

  const second = open();
  persist(second.pots, { key: 'pots', storage }).stop();
  second.add(3);
  expect(second.store.getState().shelf.pots).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
});

test('the DevTools can take a part back in time', () => {
  const { pots, add } = open();
  const connection = { init: vi.fn(), send: vi.fn(), subscribe: vi.fn(), unsubscribe: vi.fn() };
  vi.stubGlobal('window', { __REDUX_DEVTOOLS_EXTENSION__: { connect: () => connection } });
  connectDevTools(pots);
  add(2);
  const [[command]] = connection.subscribe.mock.calls;
  command({ type: 'DISPATCH', payload: { type: 'JUMP_TO_STATE', index: 0 }, state: '[{"id":1}]' });
  expect([pots.get(), connection.send.mock.calls.length]).toEqual([[{ id: 1 }], 1]);
});
