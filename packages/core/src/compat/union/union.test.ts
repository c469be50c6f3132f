import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import { getLens, isUnionLens, pick, toGetter } from './index.js';

const second = getLens()('probe')(1);

test.each([
  [7, undefined],
  [null, undefined],
  [{ probe: 'off' }, undefined],
  [{ probe: [4] }, undefined],
  [{ probe: [4, 0] }, 0],
])('reads %j', (source, expected) => {
  expect(second.get(source)).toBe(expected);
  expect(toGetter(source)('probe')(1).get()).toBe(expected);
  expect(pick(pick(source, 'probe'), 1)).toBe(expected);
});

test('finds nothing by inheritance', () => {
  expect(getLens()('toString').get({})).toBeUndefined();
  expect(getLens()('map').get([])).toBeUndefined();
  expect(getLens()('length').get([1])).toBe(1);
});

test('set writes only where the parent exists', () => {
  expect(second.set(9, deepFreeze({ probe: [4] }))).toEqual({ probe: [4, 9] });
  for (const source of [7, [], {}, { probe: 'off' }]) expect(second.set(9, source)).toBe(source);
});

test('compose is a fallback, for reads and writes', () => {
  const size = getLens()('box')('size').compose(getLens()('size'));
  expect([{ box: { size: null }, size: 2 }, { box: {}, size: 2 }, 1].map(size.get)).toEqual([
    null,
    2,
    undefined,
  ]);
  expect(size('w').get({ size: { w: 3 } })).toBe(3);
  expect(size.set(9, { box: {}, size: 2 })).toEqual({ box: {}, size: 9 });
  expect(size.set(9, { box: {} })).toEqual({ box: { size: 9 } });
  expect(size.set(9, {})).toEqual({ size: 9 });
  expect(() => size.compose({})).toThrow('compose expected a union lens');
});

test('isUnionLens knows lenses from getters and other values', () => {
  expect([getLens(), second, second.compose(second)].map(isUnionLens)).toEqual([true, true, true]);
  expect([toGetter(1), () => 1, { get: String }, null].some(isUnionLens)).toBe(false);
});
