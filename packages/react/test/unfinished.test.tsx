import { numberText } from '@optics/core/text';
import { act, renderHook } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { useField, useFocus, useForm, useFormState, useFormStore } from '../src/index.js';
import { input, mountStore, type } from './support/helpers.js';

const convert = numberText('en');

test('text that does not parse makes the form dirty, and is a step to undo', () => {
  const { form, at } = mountStore({ defaultValues: { town: '', kg: 1 } }, ({ form, text }) => (
    <>
      {text(form.field('town'))}
      {text(form.field('kg'), { convert })}
    </>
  ));
  type('kg', '1x');
  expect(at('state')).toMatchObject({ isDirty: true, isTouched: true, canUndo: true });
  act(form.undo);
  type('town', 'Oslo');
  type('kg', '1x');
  act(form.undo);
  expect([input('town').value, input('kg').value, at('kg').error]).toEqual([
    'Oslo',
    '1',
    undefined,
  ]);
});

test('a reset to equal data keeps the rows mounted', () => {
  const { form } = mountStore(
    { defaultValues: { rows: [{ name: 'a' }] } },
    ({ form, text, rows }) => rows(form.field('rows'), (row) => text(row.focus('name'))),
  );
  const before = input('rows[0].name');
  act(() => form.reset(structuredClone(form.getValue())));
  expect(input('rows[0].name')).toBe(before);
});

test('a schema that fails with no issues stops the submit', async () => {
  const schema = { '~standard': { version: 1, vendor: 'test', validate: () => ({ issues: [] }) } };
  const { form } = mountStore({ defaultValues: {}, schema }, () => null);
  const onValid = vi.fn();
  await act(() => form.handleSubmit(onValid)());
  expect(onValid).not.toHaveBeenCalled();
});

const options = { defaultValues: { kg: 1 } };

test.each([
  [
    'an optic as convert',
    function useIt() {
      useField(useFormStore(options).field('kg'), { convert: numberText });
    },
  ],
  [
    'the result of useFormStore',
    function useIt() {
      useFormState(useForm(options));
    },
  ],
  [
    'a Focus',
    function useIt() {
      useFocus(useFormStore(options).field('kg'));
    },
  ],
  [
    'onSubmit, onChange, onBlur',
    function useIt() {
      useForm({ ...options, mode: 'all' });
    },
  ],
])('a mistake says that it expected %s', (expected, useIt) => {
  // React 18 logs what a render throws.
  const quiet = (event) => event.preventDefault();
  window.addEventListener('error', quiet);
  expect(() => renderHook(useIt)).toThrow(`expected ${expected}`);
  window.removeEventListener('error', quiet);
  vi.mocked(console.error).mockClear();
});
