import { deepFreeze, thrownBy } from '@optics/testing';
import { expect, test } from 'vitest';
import { descendants, keys, locate, optic, opticFromJSON, partsOf } from '../index.js';

const names = keys();
const upper = (key) => key.toUpperCase();

test('renames in place, and keeps the values', () => {
  const source = deepFreeze({ oak: { m: 20 }, elm: { m: 30 }, yew: { m: 9 } });
  const renamed = names.when((name) => name === 'elm').set('wych', source);
  expect(Object.keys(renamed)).toEqual(['oak', 'wych', 'yew']);
  expect(renamed.wych).toBe(source.elm);
});

test('two keys can swap, in a record and in a Map', () => {
  const swap = partsOf(names).modify((all) => all.reverse());
  expect(Object.entries(swap({ a: 1, b: 2 }))).toEqual([
    ['b', 1],
    ['a', 2],
  ]);
  expect([
    ...swap(
      new Map([
        [1, 'x'],
        [2, 'y'],
      ]),
    ),
  ]).toEqual([
    [2, 'x'],
    [1, 'y'],
  ]);
});

test('two keys that end up the same are an error that names both', () => {
  expect(
    thrownBy(() =>
      optic()
        .prop('by')
        .compose(names)
        .modify(upper, { by: { a: 1, A: 2 } }),
    ),
  ).toMatchObject({
    message: `modify 'by[keys()]': step 2 '[keys()]' expected different keys for "a" and "A", found "A", at by`,
    found: 'A',
  });
  expect(() => names.when((name) => name === 'a').set('b', { a: 1, b: 2 })).toThrow(
    'different keys',
  );
  expect(() => names.modify((name) => (name === 'a' ? 1 : name), { a: 0, 1: 0 })).toThrow(
    'different keys',
  );
  expect(() =>
    names.set(
      NaN,
      new Map([
        [1, 0],
        [2, 0],
      ]),
    ),
  ).toThrow('different keys');
});

test('keeps the class and the symbol keys', () => {
  class Shelf {
    describe() {
      return 'a shelf';
    }
  }
  class Index extends Map {
    label = 'index';
  }
  const mark = Symbol('mark');
  const shelf = names.modify(upper, Object.assign(new Shelf(), { a: 1, [mark]: 2 }));
  expect(shelf).toStrictEqual(Object.assign(new Shelf(), { A: 1, [mark]: 2 }));
  const index = names.modify(upper, new Index([['a', undefined]]));
  expect([index.constructor, index.label, [...index]]).toEqual([
    Index,
    'index',
    [['A', undefined]],
  ]);
});

test('__proto__ is a key like any', () => {
  const renamed = names.set('__proto__', { a: { admin: true } });
  expect(Object.keys(renamed)).toEqual(['__proto__']);
  expect(renamed.admin).toBeUndefined();
  expect(names.set('b', renamed)).toEqual({ b: { admin: true } });
});

test('a number that spells the same key changes nothing', () => {
  const source = { 7: 'x' };
  expect(names.modify(Number, source)).toBe(source);
});

test('remove takes the entry away', () => {
  expect(names.when((name) => name.startsWith('_')).remove({ _rev: 1, id: 2 })).toEqual({ id: 2 });
});

test.each([
  [[1], 'expected a record or Map, found Array'],
  [new Set([1]), 'expected a record or Map, found Set'],
  [null, 'expected a record or Map, found null'],
])('refuses %o', (source, message) => {
  expect(() => names.getAll(source)).toThrow(message);
});

test.each([undefined, null, {}, Symbol.iterator])('refuses %o as a key of a record', (key) => {
  expect(() => names.set(key, { a: 1 })).toThrow('expected a key');
});

test('renames all through a document', () => {
  const $ = optic();
  const isRecord = (value) => value?.constructor === Object;
  const everywhere = descendants($.when((value) => isRecord(value) || Array.isArray(value)).each());
  expect(
    everywhere
      .when(isRecord)
      .compose(names)
      .modify(upper, { a: [{ b: { c: 1 } }] }),
  ).toEqual({
    A: [{ B: { C: 1 } }],
  });
});

test('has the path of the entry, and saves', () => {
  const key = { id: 1 };
  expect(locate(names.prop('id'), new Map([[key, 'x']]))).toEqual([[[key], 1]]);
  expect(opticFromJSON(JSON.stringify(names)).getAll({ a: 1 })).toEqual(['a']);
});
