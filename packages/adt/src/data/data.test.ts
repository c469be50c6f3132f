import { lensesFor } from '@optics/core';
import { deepFreeze } from '@optics/testing';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import {
  just,
  justOr,
  justPrism,
  left,
  leftPrism,
  matchI,
  nothing,
  nothingPrism,
  right,
  rightOr,
  rightPrism,
} from '../index.js';

const double = (n) => n * 2;

test('Maybe', () => {
  expect([just(3).isJust, just(3).map(double).run, just(null).isJust]).toEqual([true, 6, true]);
  expect([nothing().isJust, nothing().map(double).run]).toEqual([false, null]);
  expect(just(3).flatMap(() => nothing())).toBe(nothing());
  expect(nothing().flatMap(just)).toBe(nothing());
  expect([just(3), nothing()].map((maybe) => maybe.cata(() => 'none', double))).toEqual([
    6,
    'none',
  ]);
});

test('Either', () => {
  expect(right(3).map(double).flatMap(left).map(double).flatMap(right)).toStrictEqual(left(6));
  expect([left(1), right(1)].map((either) => either.cata(String, double))).toEqual(['1', 2]);
});

test('they print by case, and work with the matchers', () => {
  expect([just(7), nothing(), right(just('a')), left({ at: 1 })].map(String)).toEqual([
    'Just(7)',
    'Nothing',
    'Right(Just("a"))',
    'Left({"at":1})',
  ]);
  expect(inspect([just(7), nothing()])).toBe('[ Just(7), Nothing ]');
  expect(matchI(just(7))({ Just: ({ value }) => value, Nothing: () => 0 })).toBe(7);
});

test.each([
  [justPrism(), just, nothing()],
  [leftPrism(), left, right(1)],
  [rightPrism(), right, left(1)],
])('%s writes its own case and no other', (prism, make, other) => {
  expect(prism.modify(double, deepFreeze(make(2)))).toStrictEqual(make(4));
  expect(prism.set(9, other)).toBe(other);
  expect(() => prism.remove(make(2))).toThrow('has no remove');
});

test('nothingPrism', () => {
  expect([nothing(), just(1)].map((maybe) => nothingPrism().tryGet(maybe).ok)).toEqual([
    true,
    false,
  ]);
});

test('justOr and rightOr build their case, even for the fallback, and keep an unchanged one', () => {
  expect([justOr(0).get(nothing()), justOr(0).get(just(null)), rightOr(0).get(left(5))]).toEqual([
    0,
    null,
    0,
  ]);
  expect(justOr(0).set(0, nothing())).toStrictEqual(just(0));
  expect(rightOr(0).set(0, left(0))).toStrictEqual(right(0));
  const held = just(4);
  expect(justOr(0).set(4, held)).toBe(held);
});

test('one chain builds through an absent Maybe, a Left and another absent Maybe', () => {
  const country = lensesFor()
    .sender.compose(justOr({ origin: left('unreadable label') }))
    .prop('origin')
    .compose(rightOr({ country: nothing() }))
    .prop('country')
    .compose(justOr('unknown'));
  const parcel = deepFreeze({ sender: nothing() });
  expect(country.get(parcel)).toBe('unknown');
  expect(country.set('Chile', parcel)).toStrictEqual({
    sender: just({ origin: right({ country: just('Chile') }) }),
  });
});
