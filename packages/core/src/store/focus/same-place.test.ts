import { expect, test } from 'vitest';
import { iso, optic } from '../../index.js';
import { isSamePlace, lay } from '../index.js';

const open = () => lay({ rows: [1, 2].map((id) => ({ id, n: 0, m: 0 })), day: '2027-03-01' });
const row = (store, id) => store.using('rows').focus(optic().find((it) => it.id === id));

test('focuses through equal functions are the same place, also where they find nothing', () => {
  const store = open();
  const day = () => store.using('day').focus(iso((text) => new Date(text), String));
  expect(row(store, 1)).not.toBe(row(store, 1));
  expect(isSamePlace(row(store, 1).using('n'), row(store, 1).using('n'))).toBe(true);
  expect(isSamePlace(row(store, 3), row(store, 3))).toBe(true);
  expect(isSamePlace(day(), day())).toBe(true);
});

test('another row, key or store is another place, though its value is equal', () => {
  const store = open();
  const n = row(store, 1).using('n');
  const others = [row(store, 2).using('n'), row(store, 1).using('m'), row(open(), 1).using('n')];
  expect(others.map((other) => isSamePlace(n, other))).toEqual([false, false, false]);

  const twins = lay([{ n: 0 }, { n: 0 }]);
  const [first, second] = twins.get().map((twin) => twins.focus(optic().find((it) => it === twin)));
  expect(isSamePlace(first, second)).toBe(false);
});

test('focuses that were written by hand are compared by their values', () => {
  const byHand = (value) => ({ get: () => value, reflect: () => () => undefined });
  const others = [byHand([1]), byHand([2]), lay([1])];
  expect(others.map((other) => isSamePlace(byHand([1]), other))).toEqual([true, false, false]);
  expect(() => isSamePlace(lay(1), 1)).toThrow('a Focus');
});

test('what the steps build on the way does not count, but the value at the end does', () => {
  const store = open();
  const copies = () =>
    iso(
      (rows) => rows.map((it) => ({ ...it, show: () => it.id })),
      (rows) => rows,
    );
  const n = (id) =>
    store
      .using('rows')
      .focus(copies().find((it) => it.id === id))
      .using('n');
  expect([isSamePlace(n(1), n(1)), isSamePlace(n(1), n(2))]).toEqual([true, false]);
  const plus = (more) =>
    n(1).focus(
      iso(
        (it) => it + more,
        (it) => it - more,
      ),
    );
  expect([isSamePlace(plus(1), plus(1)), isSamePlace(plus(1), plus(2))]).toEqual([true, false]);
});
