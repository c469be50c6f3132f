import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import { optic } from '../../index.js';
import { composeOptics, fromPlain } from './index.js';

const field = (key) => ({
  get: (whole) => whole[key],
  set: (part, whole) => ({ ...whole, [key]: part }),
});
const head = { get: (list) => list[0] ?? null, set: (item, list) => [item, ...list.slice(1)] };
const firstName = composeOptics(composeOptics(field('ships'), head), field('name'));

test('composes left to right', () => {
  const port = deepFreeze({ ships: [{ name: 'Tern' }, { name: 'Auk' }] });
  expect(firstName.get(port)).toBe('Tern');
  expect(firstName.set('Skua', port)).toEqual({ ships: [{ name: 'Skua' }, { name: 'Auk' }] });
  expect(firstName.set('Tern', port)).toBe(port);
});

test('null is absent, and undefined is not', () => {
  const empty = deepFreeze({ ships: [] });
  expect(firstName.get(empty)).toBeNull();
  expect(firstName.set('Skua', empty)).toBe(empty);
  const unnamed = { name: null };
  expect(composeOptics(field('name')).set(null, unnamed)).toBe(unnamed);
  expect(firstName.get({ ships: [{}] })).toBeUndefined();
});

test('the last optic inserts', () => {
  expect(composeOptics(field('ships'), head).set('Skua', { ships: [] })).toEqual({
    ships: ['Skua'],
  });
  expect(optic().each().compose(fromPlain(head)).set(1, [[]])).toEqual([[1]]);
  expect(fromPlain(head).tryGet([]).error._type).toBe('Miss');
});

test('anything else is refused', () => {
  expect(() => composeOptics(head, { get: String })).toThrow(
    'composeOptics expected an object with get and set',
  );
});
