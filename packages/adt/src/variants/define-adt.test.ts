import { descendants, optic } from '@optics/core';
import { deepFreeze } from '@optics/testing';
import { expect, test } from 'vitest';
import { defineAdt, variant } from '../index.js';

const Mobile = defineAdt();
const { weight, arm, hook } = Mobile;

test('values are plain JSON', () => {
  expect(JSON.stringify(weight({ grams: 5 }))).toBe('{"_type":"weight","grams":5}');
  expect(hook()).toStrictEqual({ _type: 'hook' });
  expect(hook(weight({ grams: 5 }))._type).toBe('hook');
  expect(defineAdt('kind').toString()).toStrictEqual({ kind: 'toString' });
});

test('guards and matchers', () => {
  expect([hook(), weight({ grams: 1 })].filter(weight.is)).toHaveLength(1);
  expect(Mobile.match({ hook: () => 'h' })(hook())).toBe('h');
  expect(Mobile.matchPI(hook())({ weight: () => 'w' }, (rest) => rest._type)).toBe('hook');
  expect(Mobile.weight).toBe(weight);
});

test('prisms compose into a deep update', () => {
  const mobile = deepFreeze(arm({ ends: [hook(), arm({ ends: [weight({ grams: 5 })] })] }));
  const grams = descendants(arm.prism.focus('ends[*]')).compose(weight.prism).prop('grams');
  const heavier = grams.modify((n) => n * 2, mobile);
  expect(grams.getAll(heavier)).toEqual([10]);
  expect(heavier.ends[0]).toBe(mobile.ends[0]);
});

test('a prism never overwrites another variant, and is narrow on the tag', () => {
  const other = hook();
  expect(weight.prism.set(weight({ grams: 1 }), other)).toBe(other);
  expect(variant('on', 'kind').toJSON()).toEqual(optic().narrow('kind', 'on').toJSON());
});

test('a definition is no promise', async () => {
  expect((await Promise.resolve(Mobile)) === Mobile).toBe(true);
});
