import { iso, optic } from '@optics/core';
import { numberText, optionalText } from '@optics/core/text';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { Suspense } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { useField, useFieldValue, useFormState, useFormStore } from '../src/index.js';
import { input, Input, mountStore, renderLog, type } from './support/helpers.js';

const required = (value) => !value && 'Required';

test('a keystroke in a form of 1,000 fields renders one component', () => {
  const { Logged, take } = renderLog();
  const names = Array.from({ length: 1000 }, (_, n) => `f${n}`);
  const owner = vi.fn();
  function Large() {
    owner();
    const form = useFormStore({
      defaultValues: Object.fromEntries(names.map((name) => [name, ''])),
      mode: 'onChange',
    });
    return names.map((name) => (
      <Logged key={name} id={name}>
        <Input field={form.field(name)} validate={required} />
      </Logged>
    ));
  }
  const { container } = render(<Large />);
  take();
  owner.mockClear();
  fireEvent.change(container.querySelector('[name=f500]'), { target: { value: 'x' } });
  expect(take()).toEqual(['f500']);
  expect(owner).not.toHaveBeenCalled();
});

test('touched means blurred, and dirty means different now', () => {
  const { at } = mountStore({ defaultValues: { a: 'x' } }, ({ form, text }) =>
    text(form.field('a')),
  );
  type('a', 'y');
  expect(at('a')).toMatchObject({ value: 'y', dirty: true, touched: false });
  fireEvent.blur(input('a'));
  type('a', 'x');
  expect(at('a')).toMatchObject({ dirty: false, touched: true });
  expect(at('state')).toMatchObject({ isDirty: false, isTouched: true });
});

test('a write creates missing parents, and no name is special', () => {
  const paths = ['more.rows[0].a', '__proto__.x', 'toString'];
  const { form, at } = mountStore({ defaultValues: {} }, ({ form, text }) =>
    paths.map((path) => <p key={path}>{text(form.field(path))}</p>),
  );
  for (const path of paths) type(path, '1');
  expect(JSON.stringify(form.getValue())).toBe(
    '{"more":{"rows":[{"a":"1"}]},"__proto__":{"x":"1"},"toString":"1"}',
  );
  expect([{}.x, at('state').errors.toString]).toEqual([undefined, undefined]);
});

describe('sub-forms', () => {
  const address = (text, field) => (
    <>
      {text(field.focus('street'), { validate: required })}
      {text(field.focus('town'))}
    </>
  );

  test('one serves two places of different shape', async () => {
    const defaultValues = {
      home: { street: 'a', town: 'b' },
      billing: { line1: 'c', area: { name: 'd' }, vat: 7 },
    };
    const billing = (form) =>
      form.field('billing').reshape({ street: 'line1', town: optic().focus('area.name') });
    const { form, at } = mountStore({ defaultValues }, ({ form, text }) => (
      <>
        {address(text, form.field('home'))}
        {address(text, billing(form))}
      </>
    ));
    type('billing.area.name', 'e');
    type('billing.line1', '');
    expect((await act(() => form.trigger())).errors).toEqual({
      billing: { line1: { type: 'validate', message: 'Required' } },
    });
    expect(form.getValue('billing')).toEqual({ line1: '', area: { name: 'e' }, vat: 7 });
    expect(at('home.street').error).toBeUndefined();
    expect(billing(form)).toBe(billing(form));
  });

  test('a reshaped field is read and written whole, as one step', () => {
    const { form, at } = mountStore(
      { defaultValues: { a: 1, b: { c: 2 }, d: 3 } },
      ({ form, text }) => text(form.field('').reshape({ x: 'a', y: 'b.c' })),
    );
    const { value } = at('');
    act(() => void form.setValue('d', 4));
    expect(at('').value).toBe(value);
    act(() => at('').set({ x: 5, y: 6 }));
    expect(form.getValue()).toEqual({ a: 5, b: { c: 6 }, d: 4 });
    act(form.undo);
    expect(at('').value).toEqual({ x: 1, y: 2 });
  });

  test('an optic with no fixed path finds its place, and the errors there', () => {
    const euros = optic()
      .prop('rows')
      .findBy('id', 2)
      .prop('cents')
      .compose(
        iso(
          (c) => c / 100,
          (e) => e * 100,
        ),
      );
    const rows = [
      { id: 1, cents: 100 },
      { id: 2, cents: 200 },
    ];
    const { form, at } = mountStore({ defaultValues: { rows } }, ({ form, text }) =>
      text(form.field(euros), { as: { type: 'number' } }),
    );
    type('rows[1].cents', '5');
    act(() => form.setErrors({ 'rows.1.cents': 'Too dear' }));
    act(() => form.array.remove('rows', 0));
    expect(form.getValue('rows')).toEqual([{ id: 2, cents: 500 }]);
    expect(at('rows[0].cents')).toMatchObject({ value: 5, error: 'Too dear' });
  });

  test('misuse', () => {
    const { form } = mountStore({ defaultValues: { a: [] } }, () => null);
    expect(() => form.field('a[*]')).toThrow('no [*] and no negative index');
    expect(() => form.field(5)).toThrow('expected a path or an optic, found 5');
    expect(() => form.field('a..b')).toThrow('at position 1');
  });
});

describe('convert', () => {
  const mount = (convert = numberText('de')) =>
    mountStore(
      { defaultValues: { price: 1.5 } },
      ({ form, text, hide }) => hide || text(form.field('price'), { convert }),
    );

  test('the input shows text, and the form holds the value', () => {
    const { form } = mount();
    expect(input('price').value).toBe('1,5');
    type('price', '1.000,50');
    expect([input('price').value, form.getValue('price')]).toEqual(['1.000,50', 1000.5]);
    fireEvent.blur(input('price'));
    expect(input('price').value).toBe('1000,5');
  });

  test('text that does not parse stays, is the error, and blocks submit', async () => {
    const { form, at } = mount();
    const onValid = vi.fn();
    type('price', '-');
    fireEvent.blur(input('price'));
    act(() => form.clearError());
    expect(at('price')).toMatchObject({
      value: 1.5,
      error: 'Enter a number',
      dirty: true,
      props: { value: '-' },
    });
    expect(await act(form.handleSubmit(onValid))).toBe(false);
    act(() => at('price').set(1.5));
    expect(input('price').value).toBe('1,5');
    expect(await act(form.handleSubmit(onValid))).toBe(true);
    expect(onValid).toHaveBeenCalledOnce();
  });

  test('empty text can mean null', () => {
    const { form } = mount(optionalText(numberText('de')));
    type('price', '');
    expect(form.getValue('price')).toBeNull();
  });

  test('a field that has gone no longer blocks', async () => {
    const { at, rerender } = mount();
    type('price', 'x');
    await act(async () => rerender({ hide: true }));
    expect(at('state').isValid).toBe(true);
  });
});

test('a warning shows at once, is wired for ARIA, and does not block', async () => {
  const rules = { validate: required, warn: (text) => text.length > 2 && 'Long' };
  const { form } = mountStore(
    { defaultValues: { a: '' }, shouldFocusError: true },
    ({ form, text }) => text(form.field('a'), rules),
  );
  const aria = () => [
    input('a').getAttribute('aria-invalid'),
    document.getElementById(input('a').getAttribute('aria-describedby'))?.textContent,
  ];
  expect(aria()).toEqual([null, undefined]);
  await act(form.handleSubmit(vi.fn()));
  expect(aria()).toEqual(['true', 'Required']);
  expect(document.activeElement).toBe(input('a'));
  type('a', 'long');
  expect(aria()).toEqual([null, 'Long']);
  expect(screen.getByRole('alert').textContent).toBe('Long');
  expect(await act(form.handleSubmit(vi.fn()))).toBe(true);
});

describe('undo', () => {
  const mount = () =>
    mountStore({ defaultValues: { a: '', b: '' } }, ({ form, text }) => (
      <>
        {text(form.field('a'))}
        {text(form.field('b'))}
      </>
    ));

  test('typing in one field is one step, until it is left', () => {
    const { form, at } = mount();
    for (const [name, text] of [
      ['a', '1'],
      ['a', '12'],
      ['b', '3'],
      ['b', '34'],
    ])
      type(name, text);
    fireEvent.blur(input('b'));
    type('b', '345');
    const visit = (move) => (act(move), input('a').value + '|' + input('b').value);
    expect([form.undo, form.undo, form.undo, form.undo, form.redo].map(visit)).toEqual([
      '12|34',
      '12|',
      '|',
      '|',
      '12|',
    ]);
    expect(at('state')).toMatchObject({ canUndo: true, canRedo: true });
    type('b', 'new');
    expect(at('state').canRedo).toBe(false);
  });

  test('keeps the last 100 steps', () => {
    const { form } = mount();
    act(() => {
      for (let n = 1; n <= 150; n++) form.setValue('a', String(n));
      for (let n = 1; n <= 150; n++) form.undo();
    });
    expect(form.getValue('a')).toBe('50');
  });
});

test('reshaped fields of one base have their own errors and flags', () => {
  const ordered = ({ from, to }) => from > to && 'Backwards';
  const { result } = renderHook(() => {
    const form = useFormStore({ defaultValues: { a: 1, b: 2, c: 1, d: 2 }, mode: 'onChange' });
    const first = useField(form.field('').reshape({ from: 'a', to: 'b' }), { validate: ordered });
    const second = useField(form.field('').reshape({ from: 'c', to: 'd' }), { validate: ordered });
    return { first, second, a: useField(form.field('a')), state: useFormState(form) };
  });
  act(() => (result.current.a.set(3), result.current.a.props.onBlur()));
  expect(result.current).toMatchObject({
    first: { error: 'Backwards', touched: true },
    second: { error: undefined, touched: false },
    state: { isValid: false },
  });
});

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

test('a component that suspends on a value is woken by each later one', async () => {
  const never = new Promise(() => undefined);
  function Results({ field }) {
    const query = useFieldValue(field, (text) => text.trim());
    if (query.endsWith('?')) throw never;
    return <output>{query}</output>;
  }
  const { form } = mountStore({ defaultValues: { query: 'a' } }, (it) => (
    <Suspense fallback={<output>Loading</output>}>
      <Results field={it.form.field('query')} />
    </Suspense>
  ));
  await act(async () => form.field('query').set('b?'));
  await act(async () => form.field('query').set('c'));
  expect(screen.getByRole('status').textContent).toBe('c');
});
