import { optic } from '@optics/core';
import { combineReducers, configureStore } from '@reduxjs/toolkit';
import * as R from 'ramda';
import { applyMiddleware, legacy_createStore as createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { LensGroup, lensReducer } from '../src/index.js';

export const dock = new LensGroup({
  basePath: ['dock'],
  lenses: {
    open: R.defaultTo(false),
    boat: {},
    forecast: { path: ['requests', 'forecast'], map: R.defaultTo({}) },
  },
});

/** `byPath` and `byOptic` are one place, spelled in two ways. */
export const ui = new LensGroup({
  basePath: ['ui'],
  lenses: {
    zoom: {},
    byPath: { path: ['jobs', 'save'] },
    byOptic: { path: ['jobs'], optic: optic().prop('save') },
    deep: { optic: optic().focus('pane.width') },
  },
});

export const tides = (state = 0, action) => (action.type === 'tide' ? state + 1 : state);

/** Both ways to wire a store, each with its default checks on. */
export const WIRINGS = [
  [
    'createStore',
    (reducer = lensReducer(combineReducers({ tides })), state?) =>
      createStore(reducer, state, applyMiddleware(thunk)),
  ],
  [
    'configureStore',
    (reducer = lensReducer(combineReducers({ tides })), preloadedState?) =>
      configureStore({ reducer, preloadedState }),
  ],
];

export const throughJson = (value) => JSON.parse(JSON.stringify(value));

export const memoryStorage = (saved = {}) => ({
  saved,
  getItem: async (key) => saved[key] ?? null,
  setItem: async (key, text) => void (saved[key] = text),
  removeItem: async (key) => void Reflect.deleteProperty(saved, key),
});
