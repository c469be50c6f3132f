// An optic with a fixed path, in an input. `tooling/hosts` has what a plain write does through it.
import { optic } from '@optics/core';
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { input, mountStore, type } from './support/helpers.js';

test.each([
  ['defined', { nick: null }, optic().prop('nick').defined(), 'nick', { nick: 'a' }],
  ['at', { notes: {} }, optic().prop('notes').at('k'), 'notes.k', { notes: { k: 'a' } }],
  ['entry', { notes: {} }, optic().prop('notes').entry('k'), 'notes.k', { notes: { k: 'a' } }],
])('a letter lands where %s finds nothing', (_, defaultValues, place, name, typed) => {
  const { form } = mountStore({ defaultValues }, (it) => it.text(it.form.field(place)));
  type(name, 'a');
  expect(form.getValue()).toEqual(typed);
  type(name, '');
  expect(form.getValue()).toStrictEqual(defaultValues);
});

test('an input through narrow follows the tag, and is the same field on each render', () => {
  const colourOf = (form) => form.field(optic().prop('at').narrow('kind', 'buoy').prop('colour'));
  const defaultValues = { at: { kind: 'buoy', colour: 'red' } };
  const { form } = mountStore({ defaultValues }, (it) => it.text(colourOf(it.form)));
  expect([input('at.colour').value, colourOf(form) === colourOf(form)]).toEqual(['red', true]);
  act(() => form.field('at.kind').set('pier'));
  expect(input('at.colour').value).toBe('');
});

test.each([
  ['defined', { nick: null }, optic().prop('nick').defined(), 'nick', { nick: 'a' }],
  ['at', { notes: {} }, optic().prop('notes').at('k'), 'notes.k', { notes: { k: 'a' } }],
])("useField's set lands where %s finds nothing", (_, defaultValues, place, name, written) => {
  const { form, at } = mountStore({ defaultValues }, (it) => it.text(it.form.field(place)));
  act(() => at(name).set('a'));
  expect(form.getValue()).toEqual(written);
});

test('an input goes on working when its own value has failed the guard', () => {
  const isNumber = (value) => typeof value === 'number';
  const kilos = optic().prop('kilos').narrow(isNumber);
  const { form } = mountStore({ defaultValues: { kilos: 2 } }, (it) =>
    it.text(it.form.field(kilos), { as: { type: 'number' } }),
  );
  type('kilos', '');
  act(() => form.field(kilos).set(9));
  expect(form.getValue()).toEqual({ kilos: null });
  type('kilos', '5');
  expect(form.getValue()).toEqual({ kilos: 5 });
});

test('an input writes nothing into another member of a union', () => {
  const colour = optic().prop('at').narrow('kind', 'buoy').prop('colour');
  const { form } = mountStore({ defaultValues: { at: { kind: 'pier' } } }, (it) =>
    it.text(it.form.field(colour)),
  );
  type('at.colour', 'red');
  expect(form.getValue()).toStrictEqual({ at: { kind: 'pier' } });
});
