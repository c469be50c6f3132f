import { optic } from '@optics/core';
import { act, renderHook, waitFor } from '@testing-library/react';
import { memo } from 'react';
import { useForm } from 'react-hook-form';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { useLens as useCompatLens } from '../src/compat/index.js';
import { useFieldArray, useLens, useLensController } from '../src/index.js';
import { input, mountForm } from './support.js';

const defaults = { boat: '', home: { port: '', pier: '' }, homeward: '', crew: [{ name: '' }] };
const text = z.string().min(1);
const schema = z.object({
  boat: text,
  home: z.object({ port: text, pier: text }),
  homeward: text,
  crew: z.array(z.object({ name: text })),
});

function Required({ lens, disabled }) {
  const { field } = useLensController(lens, { rules: { required: true }, disabled });
  return <input aria-label={field.name} {...field} />;
}

function usePermit(lens, { hidden, disabled }) {
  const crew = lens.focus('crew');
  const { fields } = useFieldArray(crew.interop());
  const names = ['boat', 'homeward', 'home.port', 'home.pier'].filter((name) => name !== hidden);
  const view = [
    ...names.map((name) => (
      <Required key={name} lens={lens.focus(name)} disabled={name === disabled} />
    )),
    ...fields.map(({ id }, index) => <Required key={id} lens={crew.focus(index).focus('name')} />),
  ];
  return { view };
}

const namesIn = (errors, prefix = '') =>
  Object.entries(errors).flatMap(([key, part]) => {
    if (['type', 'message', 'ref'].includes(key))
      return key === 'type' ? [prefix.slice(0, -1)] : [];
    return namesIn(part, `${prefix}${key}.`);
  });

const PARTS = {
  'a field': (lens) => lens.focus('home.port'),
  'an object': (lens) => lens.focus('home'),
  'a list': (lens) => lens.focus('crew'),
  'a reshaped object': (lens) =>
    lens.reflect(() => ({ a: lens.focus('home.pier'), b: lens.focus('boat') })),
  'a narrowed field': (lens) => lens.focus(optic().prop('home').narrow('pier', '').prop('port')),
  'the form': (lens) => lens,
};
const ALL = ['boat', 'crew.0.name', 'home.pier', 'home.port', 'homeward'];

describe.each([
  ['with rules', useLens, null],
  ['with a resolver', useLens, schema],
  ['in /compat', useCompatLens, schema],
])('%s', (_, useRoot, resolverSchema) => {
  function mount(part) {
    const mounted = mountForm(useRoot, defaults, usePermit, { schema: resolverSchema });
    const { form, lens } = mounted.now();
    const errors = () => namesIn(form.control._formState.errors).sort();
    return { ...mounted, form, errors, lens: PARTS[part](lens) };
  }

  describe.each([
    ['a field', ['home.port'], 'home.port', 'home.port'],
    ['an object', ['home.pier', 'home.port'], 'home', 'home.port'],
    ['a list', ['crew.0.name'], 'crew.root', 'crew.0.name'],
    ['a reshaped object', ['boat', 'home.pier'], 'home.pier', 'boat'],
    ['a narrowed field', ['home.port'], 'home.port', 'home.port'],
    ['the form', ALL, 'root', 'boat'],
  ])('the lens of %s', (part, inside, errorName, firstInput) => {
    test('triggers only its own fields', async () => {
      const { lens, errors, form } = mount(part);
      expect([await act(() => lens.trigger()), errors()]).toEqual([false, inside]);
      act(() => inside.forEach((name) => form.setValue(name, 'Oban')));
      expect([await act(() => lens.trigger()), errors()]).toEqual([true, []]);
    });

    test('sets an error beside the others, and clears only its own', async () => {
      const { lens, errors, form } = mount(part);
      await act(() => form.trigger());
      act(() => lens.setError({ type: 'server', message: 'Taken' }));
      expect(form.getFieldState(errorName).error.message).toBe('Taken');
      expect(errors()).toEqual([...new Set([...ALL, errorName])].sort());
      act(() => lens.clearErrors());
      expect(errors()).toEqual(ALL.filter((name) => !inside.includes(name)));
    });

    test.each([
      ['setFocus', (lens) => lens.setFocus()],
      ['setError', (lens) => lens.setError({ message: 'Taken' }, { shouldFocus: true })],
    ])('focuses its first input by %s', async (__, operate) => {
      const { lens } = mount(part);
      act(() => operate(lens));
      await waitFor(() => expect(document.activeElement).toBe(input(firstInput)));
    });
  });

  test.each(['hidden', 'disabled'])('setFocus passes over an input that is %s', async (prop) => {
    const { lens, rerender } = mount('an object');
    rerender({ [prop]: 'home.port' });
    act(() => lens.setFocus({ shouldSelect: true }));
    await waitFor(() => expect(document.activeElement).toBe(input('home.pier')));
  });
});

test('a part with no input is valid, and takes no focus', async () => {
  const { now } = mountForm(useLens, defaults, () => ({}), { schema: null });
  const home = now().lens.focus('home');
  home.setFocus();
  expect([await act(() => home.trigger()), document.activeElement]).toEqual([true, document.body]);
});

test('with only a control, setError works and the others say what they need', () => {
  const { result } = renderHook(() => {
    const { control, formState } = useForm({ defaultValues: defaults });
    return { boat: useLens({ control }).focus('boat'), errors: formState.errors };
  });
  const { boat } = result.current;
  act(() => boat.setError({ message: 'Taken' }));
  expect(result.current.errors.boat.message).toBe('Taken');
  for (const method of ['clearErrors', 'trigger', 'setFocus'])
    expect(() => boat[method]()).toThrow(`${method} needs the whole form`);
  expect(() => boat.setError('Taken')).toThrow('expected an error such as { message }');
});

test('prop gives the lens that focus does, and refuses a key that has no name', () => {
  const { lens } = mountForm(useLens, defaults, () => ({})).now();
  expect(lens.prop('crew').prop(0).prop('name')).toBe(lens.focus('crew.0.name'));
  const shaped = lens.reflect((it) => ({ label: it.prop('boat') }));
  expect(shaped.prop('label')).toBe(lens.focus('boat'));
  expect(() => lens.prop('a.b')).toThrow('cannot name the key a.b');
});

test('trigger renders no other field', async () => {
  const rendered = [];
  const Counted = memo(function Counted({ lens }) {
    const { field, fieldState } = useLensController(lens);
    rendered.push(field.name);
    return fieldState.error?.message;
  });
  const useBody = (lens) => ({
    view: ['boat', 'homeward'].map((name) => <Counted key={name} lens={lens.focus(name)} />),
  });
  const { now } = mountForm(useLens, defaults, useBody, { schema });
  rendered.length = 0;
  await act(() => now().lens.focus('boat').trigger());
  expect(new Set(rendered)).toEqual(new Set(['boat']));
});
