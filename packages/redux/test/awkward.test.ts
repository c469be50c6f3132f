import { optic } from '@optics/core';
import { deferred } from '@optics/testing';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import { expect, test } from 'vitest';
import { LensGroup, lensReducer } from '../src/index.js';

const group = new LensGroup({
  basePath: ['ui'],
  lenses: {
    zoom: {},
    byPath: { path: ['jobs', 'save'] },
    byOptic: { path: ['jobs'], optic: optic().prop('save') },
    deep: { optic: optic().focus('pane.width') },
  },
});

test('a key that arrives by hydration still belongs to the lenses', () => {
  const slices = combineReducers({ n: (n = 0) => n });
  const { dispatch, getState } = configureStore({
    reducer: lensReducer((state, action) =>
      action.type === 'hydrate' ? { ...state, ...action.state } : slices(state, action),
    ),
  });
  dispatch(group.set({ zoom: 1 }));
  dispatch({ type: 'hydrate', state: { ui: { zoom: 2 } } });
  dispatch({ type: 'other' });
  expect(getState()).toEqual({ n: 0, ui: { zoom: 2 } });
});

test('the latest request wins, however its place is spelled', async () => {
  const { dispatch, getState } = configureStore({ reducer: lensReducer() });
  const [older, newer] = [deferred(), deferred()];
  const first = dispatch(group.get('byPath').request(older));
  const second = dispatch(group.get('byOptic').request(newer));
  older.resolve('older');
  await first;
  newer.resolve('newer');
  await second;
  expect(getState().ui.jobs.save.result).toBe('newer');
});

test('a rejected Response keeps its status', async () => {
  const { dispatch, getState } = configureStore({ reducer: lensReducer() });
  await dispatch(group.get('byPath').request(Promise.reject(new Response(null, { status: 404 }))));
  expect(getState().ui.jobs.save.error.status).toBe(404);
});

test('an optic views nothing while its area is missing, but refuses wrong data', () => {
  expect(group.get('deep').view({})).toBeUndefined();
  expect(() => group.get('deep').view({ ui: { pane: 7 } })).toThrow('expected an object, found 7');
});
