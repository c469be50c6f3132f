// What a release saved, every later one opens. The samples are never edited, only added to.
import { evaluate, print, stateInjector } from '@optics/alacarte/state';
import { iso, opticFromJSON } from '@optics/core';
import { lay, persist } from '@optics/core/store';
import { lensReducer } from '@optics/redux';
import { expressionReducer } from '@optics/redux/expressions';
import { expect, test, vi } from 'vitest';
import entityActions from '../samples/actions-v1-entities.json';
import actions from '../samples/actions-v1.json';
import expressions from '../samples/expressions-v1.json';
import optics from '../samples/optics-v1.json';
import stores from '../samples/stores-v1.json';

test.each(optics)(
  'the optic $name reads, writes and saves as it did',
  ({ saved, data, foci, value, written }) => {
    const opened = opticFromJSON(JSON.stringify(saved));
    expect(opened.getAll(data)).toEqual(foci);
    expect(opened.set(value, data)).toEqual(written);
    expect(opticFromJSON(JSON.stringify(opened)).getAll(data)).toEqual(foci);
  },
);

test.each(expressions)(
  'the expression $printed runs as it did',
  ({ saved, printed, before, after }) => {
    const opened = stateInjector.parse(JSON.stringify(saved));
    expect(print(opened)).toBe(printed);
    expect(evaluate(opened)(before)).toEqual(after);
  },
);

test('the action log replays to the same state', () => {
  expect(actions.log.reduce(lensReducer(expressionReducer()), undefined)).toEqual(actions.state);
});

test('a log with entities, removals and a refetch replays to the same state', () => {
  expect(entityActions.log.reduce(lensReducer(), undefined)).toStrictEqual(entityActions.state);
});

const words = iso(
  (text) => text.split(' '),
  (all) => all.join(' '),
);

test.each(stores)('the store with $name is restored', ({ text, version, converted, value }) => {
  const store = lay('default');
  const storage = { getItem: () => text, setItem: vi.fn() };
  const onError = vi.fn();
  persist(store, { key: 'k', storage, version, onError, convert: converted ? words : undefined });
  expect([store.get(), onError.mock.calls]).toEqual([value, []]);
});
