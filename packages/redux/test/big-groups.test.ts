import { optic } from '@optics/core';
import { deepFreeze, forAll, thrownBy, times } from '@optics/testing';
import { combineReducers } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LensGroup, lensReducer } from '../src/index.js';
import { tides } from './support.js';

const groupOf = (writes) => ({ ...new LensGroup({ lenses: {} }).set({}), writes });

/** Core asks for the keys or the symbols of whatever it copies. */
function wideCopiesIn(run) {
  let copies = 0;
  const originals = [Object.keys, Object.getOwnPropertySymbols];
  [Object.keys, Object.getOwnPropertySymbols] = originals.map((original) => (value) => {
    if (originals[0](value).length >= 50) copies++;
    return original(value);
  });
  try {
    run();
  } finally {
    [Object.keys, Object.getOwnPropertySymbols] = originals;
  }
  return copies;
}

test.each([
  ['keys', (n) => ({ path: ['area', `k${n}`] })],
  ['keys of two objects', (n) => ({ path: ['area', `half${n % 2}`, `k${n}`] })],
  ['keys whose parents are missing', (n) => ({ path: ['area', `k${n}`, 'inner'] })],
  ['entries', (n) => ({ path: ['area'], optic: optic().entry(`k${n}`) })],
  ['cells of a list', (n) => ({ path: ['area', n] })],
])('a group of %s copies their container once', (_, configOf) => {
  const names = times(200, (n) => `k${n}`);
  const lenses = Object.fromEntries(names.map((name, n) => [name, configOf(n)]));
  const group = new LensGroup({ lenses });
  const setAll = (value) => group.set(Object.fromEntries(names.map((name) => [name, value])));
  let state = {};
  for (const [next, expected] of [
    [1, 1],
    [(n) => n + 1, 2],
  ]) {
    const action = setAll(next);
    const copies = wideCopiesIn(() => (state = lensReducer()(state, action)));
    expect(Object.values(group.viewAll(deepFreeze(state)))).toEqual(names.map(() => expected));
    expect(copies).toBeLessThan(10);
  }
  const oneByOne = () => setAll(3).writes.reduce(lensReducer(), state);
  expect(wideCopiesIn(oneByOne)).toBeGreaterThanOrEqual(200);
});

test.each(['named', 'found'])('many top-level keys survive when they are %s', (mode) => {
  const names = times(500, (n) => `k${n}`);
  const options = mode === 'named' ? { keys: names } : {};
  const values = Object.fromEntries(names.map((name) => [name, name]));
  const group = new LensGroup({ lenses: Object.fromEntries(names.map((name) => [name, {}])) });
  const reducer = lensReducer(combineReducers({ tides }), options);
  const state = [group.set(values), { type: 'tide' }].reduce(reducer, undefined);
  expect(state).toEqual({ ...values, tides: 1 });
});

test('a big group does what its writes do one by one, errors included', () => {
  const key = fc.constantFrom('a', 'b', 0, 1);
  const step = fc.oneof(
    key.chain((it) => fc.constantFrom(['prop', it], ['entry', it], ['at', it])),
    fc.constantFrom(['defined'], ['orElse', {}], ['findBy', 'id', 1], ['pick', 'a']),
  );
  const value = fc.constantFrom(undefined, null, {}, { a: {}, b: [] }, [{ id: 1 }], { id: 1 });
  const write = fc
    .record({
      path: fc.array(key, { maxLength: 2 }),
      steps: fc.array(step, { maxLength: 2 }),
      value,
      how: fc.nat(5),
    })
    .map(({ path, steps, value: next, how }) => {
      const inner = steps.reduce((above, [name, ...args]) => above[name](...args), optic());
      const config = { path: ['area', ...path], ...(steps.length > 0 && { optic: inner }) };
      const lens = new LensGroup({ lenses: { it: config } }).get('it');
      // An updater freezes what it gets, so a later write in place would throw.
      if (how === 0) return lens.set((stored) => ({ a: deepFreeze(stored) }));
      return how === 1 ? lens.remove() : lens.set(deepFreeze(next));
    });
  const reducer = lensReducer();
  forAll(
    fc.array(write, { minLength: 30, maxLength: 40 }),
    (candidates) => {
      const start = deepFreeze({ area: { a: { a: {} }, b: [{ id: 1 }] } });
      const writes = [];
      let expected = start;
      for (const candidate of candidates) {
        try {
          expected = reducer(expected, candidate);
          writes.push(candidate);
        } catch (error) {
          const refusal = thrownBy(() => reducer(start, groupOf([...writes, candidate])));
          expect(refusal.name).toBe(error.name);
        }
      }
      expect(reducer(start, groupOf(writes))).toStrictEqual(expected);
    },
    1_000,
  );
});
