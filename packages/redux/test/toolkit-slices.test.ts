import { optic } from '@optics/core';
import { compile } from '@optics/core/compile';
import { configureStore, createSlice } from '@reduxjs/toolkit';
import { enableMapSet } from 'immer';
import { expect, test } from 'vitest';

enableMapSet();

test.each([
  ['an optic', (subject) => subject],
  ['a compiled optic', compile],
])('%s writes into the Map and the Set of a Toolkit slice', (_, prepare) => {
  const stock = prepare(optic().prop('stock').at('flour'));
  const sizes = prepare(optic().prop('sizes').each());
  const { reducer, actions } = createSlice({
    name: 'pantry',
    initialState: { stock: new Map([['flour', 1]]), sizes: new Set([1, 2]) },
    reducers: {
      counted: (state, { payload }) => stock.set(payload, state),
      doubled: (state) => sizes.modify((size) => size * 2, state),
    },
  });
  const store = configureStore({
    reducer,
    middleware: (defaults) => defaults({ serializableCheck: false }),
  });
  store.dispatch(actions.counted(5));
  store.dispatch(actions.doubled());
  expect(store.getState()).toStrictEqual({
    stock: new Map([['flour', 5]]),
    sizes: new Set([2, 4]),
  });
});
