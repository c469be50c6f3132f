import { add, lit } from '@optics/alacarte/state';
import { optic } from '@optics/core';
import { configureStore, createListenerMiddleware, createSlice, isAnyOf } from '@reduxjs/toolkit';
import { expect, test } from 'vitest';
import { expressionAction } from '../src/expressions/index.js';
import { LensGroup, lensReducer } from '../src/index.js';
import { dock, throughJson, ui } from './support.js';

const boat = dock.get('boat');
const forecast = dock.get('forecast');
const namesake = new LensGroup({ basePath: ['pier'], lenses: { boat: {} } }).get('boat');

test.each([
  ['a value', boat.set('Tern'), true],
  ['an updater', boat.set(String), true],
  ['a removal', boat.remove(), true],
  ['an expression', expressionAction(add(lit(1)), boat), true],
  ['a group that has it', dock.set({ open: true, boat: 'Tern' }), true],
  ['another type', { ...boat.set(1), type: 'renamed' }, true],
  ['a group that lacks it', dock.set({ open: true, forecast: {} }), false],
  ['a lens of the same name elsewhere', namesake.set('Tern'), false],
  ['a place inside it', boat.focus('name').set('Tern'), false],
  ["an application's own action", { type: 'SET__boat', path: ['dock', 'boat'] }, false],
])('match, given %s, and after JSON', (_, action, matches) => {
  expect([action, throughJson(action)].map(boat.match)).toEqual([matches, matches]);
});

test('match goes by the place, however it is spelled', () => {
  const jobs = new LensGroup({ lenses: { jobs: { path: ['ui', 'jobs'] } } }).get('jobs');
  const spellings = [ui.get('byPath'), ui.get('byOptic'), jobs.entry('save'), jobs.focus('?.save')];
  for (const lens of spellings)
    expect(spellings.map((other) => lens.match(other.set(1)))).toEqual([true, true, true, true]);
  expect([7, '7', 8].map((id) => jobs.entry(7).match(jobs.entry(id).set(1)))).toEqual([
    true,
    true,
    false,
  ]);
  const row = (id) => jobs.focus(optic().findBy('id', id));
  expect([1, '1'].map((id) => row(1).match(throughJson(row(id).set(1))))).toEqual([true, false]);
});

test('no matcher throws, whatever it is given', () => {
  const good = forecast.set({ inProgress: true });
  const odd = [
    ...[undefined, null, 7, 'text', () => undefined, [], {}],
    ...[{ '@optics': null }, { path: null }, { optic: null }, { optic: { steps: [7] } }].map(
      (fields) => ({ ...good, ...fields }),
    ),
    { ...dock.set({}), writes: [null] },
    { ...dock.set({}), writes: 7 },
  ];
  const { match, matchPending, matchFulfilled, matchRejected } = forecast;
  for (const matcher of [match, matchPending, matchFulfilled, matchRejected])
    expect(odd.filter(matcher)).toEqual([]);
});

test('a slice and a listener follow a request, live and in a replay', async () => {
  const journal = createSlice({
    name: 'journal',
    initialState: [],
    reducers: {},
    extraReducers: (on) =>
      on
        .addMatcher(forecast.matchPending, (lines) => [...lines, 'asked'])
        .addMatcher(forecast.matchFulfilled, (lines, { value }) => [
          ...lines,
          `got ${value.result}`,
        ])
        .addMatcher(forecast.matchRejected, (lines, { value }) => [...lines, value.error.message])
        .addMatcher(isAnyOf(boat, namesake), (lines) => [...lines, 'moored']),
  });
  const log = [];
  const results = [];
  const listener = createListenerMiddleware();
  listener.startListening({ predicate: () => true, effect: (action) => void log.push(action) });
  listener.startListening({
    matcher: forecast.matchFulfilled,
    effect: ({ value }) => void results.push(value.result),
  });
  const reducer = lensReducer(
    (state, action) => ({ journal: journal.reducer(state?.journal, action) }),
    { keys: ['dock', 'ui'] },
  );
  const store = configureStore({
    reducer,
    middleware: (all) => all().prepend(listener.middleware),
  });

  await store.dispatch(forecast.request(Promise.resolve('calm')));
  await store.dispatch(forecast.refetch(Promise.reject(new Error('No signal'))));
  await store.dispatch(forecast.request(Promise.resolve()));
  await store.dispatch(ui.get('byPath').request(Promise.resolve('elsewhere')));
  store.dispatch(forecast.resetRequest());
  store.dispatch(boat.set('Tern'));

  const lines = ['asked', 'got calm', 'asked', 'No signal', 'asked', 'got undefined', 'moored'];
  expect([store.getState().journal, results]).toEqual([lines, ['calm', undefined]]);
  expect(throughJson(log).reduce(reducer, undefined).journal).toEqual(lines);
});
