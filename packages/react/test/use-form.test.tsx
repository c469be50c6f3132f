import { deferred } from '@optics/testing';
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { useForm, yupResolver, zodResolver } from '../src/index.js';
import { input, type } from './support/helpers.js';

/** Gives a function that returns the latest form. */
function mount(options, body = () => null) {
  const renders = [];
  function Owner() {
    const form = useForm(options);
    renders.push(form);
    return body(form);
  }
  render(<Owner />);
  return () => renders.at(-1);
}
const field = (form, name, props?) => (
  <input aria-label={name} {...form.register(name)} {...props} />
);
const error = (message, kind = 'manual') => ({ type: kind, message });

describe('register converts by input type', () => {
  test.each([
    ['text', 'a', 'b', 'b'],
    ['number', 1, '2.5', 2.5],
    ['number', 1, '', null],
    ['range', 1, '30', 30],
    ['date', '2026-01-02', '2026-03-04', '2026-03-04'],
    ['date', new Date('2026-01-02'), '', null],
  ])('%s: %s to %j', (kind, a, text, expected) => {
    const form = mount({ defaultValues: { a } }, (it) => field(it, 'a', { type: kind }));
    type('a', text);
    expect([form().getValue('a'), input('a').value]).toEqual([expected, text]);
  });

  test.each(['Pacific/Auckland', 'America/Los_Angeles', 'UTC'])(
    'dates never shift in %s',
    (zone) => {
      vi.stubEnv('TZ', zone);
      const defaultValues = {
        utc: new Date('2026-01-02'),
        local: new Date(2026, 0, 2, 23, 30),
        at: new Date(2026, 0, 2, 9, 5),
      };
      const form = mount({ defaultValues }, (it) => (
        <>
          {field(it, 'utc', { type: 'date' })}
          {field(it, 'local', { type: 'date' })}
          {field(it, 'at', { type: 'datetime-local' })}
        </>
      ));
      expect(['utc', 'local', 'at'].map((name) => input(name).value)).toEqual([
        '2026-01-02',
        '2026-01-02',
        '2026-01-02T09:05',
      ]);
      type('utc', '');
      type('utc', '2026-07-08');
      type('local', '2026-07-08');
      type('at', '2026-07-08T10:15');
      expect(form().getValue()).toEqual({
        utc: new Date('2026-07-08'),
        local: new Date(2026, 6, 8, 23, 30),
        at: new Date(2026, 6, 8, 10, 15),
      });
      expect(defaultValues.utc.getTimezoneOffset() === 0).toBe(zone === 'UTC');
      vi.unstubAllEnvs();
    },
  );

  test('checkboxes, alone and as a group, and radios', () => {
    const choice = (it, name, kind, value) => (
      <input
        key={name + value}
        aria-label={name + value}
        type={kind}
        {...it.register(name)}
        value={value}
      />
    );
    const form = mount({ defaultValues: { on: false, days: [1], size: 1 } }, (it) => (
      <>
        {field(it, 'on', { type: 'checkbox' })}
        {field(it, 'unset', { type: 'checkbox' })}
        {[1, 2].flatMap((n) => [choice(it, 'days', 'checkbox', n), choice(it, 'size', 'radio', n)])}
      </>
    ));
    const checked = () =>
      [...document.querySelectorAll(':checked')].map((it) => it.getAttribute('aria-label'));
    expect(checked()).toEqual(['days1', 'size1']);
    for (const label of ['on', 'unset', 'days2', 'days1', 'size2']) fireEvent.click(input(label));
    expect(form().getValue()).toEqual({ on: true, unset: true, days: [2], size: 2 });
    expect(checked()).toEqual(['on', 'unset', 'days2', 'size2']);
    act(() => form().reset());
    expect(checked()).toEqual(['days1', 'size1']);
  });

  test('selects', () => {
    const options = ['1', '2'].map((n) => <option key={n}>{n}</option>);
    const form = mount({ defaultValues: { one: 1, many: [] } }, (it) => (
      <>
        <select aria-label="one" {...it.register('one')}>
          {options}
        </select>
        <select aria-label="many" multiple {...it.register('many')}>
          {options}
        </select>
      </>
    ));
    type('one', '2');
    for (const option of input('many').options) option.selected = true;
    fireEvent.change(input('many'));
    expect(form().getValue()).toEqual({ one: 2, many: ['1', '2'] });
  });

  test('files, through register or onChange alone', () => {
    const file = new File(['x'], 'chart.png');
    const form = mount({ defaultValues: { one: null, many: [], rows: [null] } }, (it) => (
      <>
        {field(it, 'one', { type: 'file' })}
        {field(it, 'many', { type: 'file', multiple: true })}
        <input aria-label="row" type="file" name="rows[0]" onChange={it.onChange} />
      </>
    ));
    for (const label of ['one', 'many', 'row'])
      fireEvent.change(input(label), { target: { files: [file] } });
    const { one, many, rows } = form().getValue();
    expect([one, ...many, ...rows].map((it) => it === file)).toEqual([true, true, true]);
  });
});

test('inline defaultValues neither loop nor reset, and two forms are independent', () => {
  const useRows = () => useForm({ defaultValues: { rows: [{ a: '' }] } });
  const [first, second] = [renderHook(useRows), renderHook(useRows)];
  act(() => void first.result.current.setValue('rows[0].a', 'x'));
  first.rerender();
  expect([first, second].map((it) => it.result.current.getValue('rows.0.a'))).toEqual(['x', '']);
  first.unmount();
  act(() => void second.result.current.setValue('rows.0.a', 'y'));
  expect(second.result.current.getValue('rows[0].a')).toBe('y');
});

test('writers keep their identity, and readers change it with the state', () => {
  const form = mount({ defaultValues: { a: '' } });
  const before = form();
  act(() => void before.setValue('a', 'x'));
  expect(
    Object.keys(before)
      .filter((name) => before[name] !== form()[name])
      .sort(),
  ).toEqual(['formState', 'getError', 'getValue', 'hasError', 'register']);
  expect(form().register('a').onChange).toBe(before.register('a').onChange);
  expect(form().formState.errors).toBe(before.formState.errors);
});

describe.each([
  [
    'zod',
    zodResolver(
      z.object({
        name: z.string().min(1, 'Name it'),
        rows: z.array(z.object({ type: z.string().min(1, 'Pick one') })).min(2, 'Add more'),
      }),
    ),
  ],
  [
    'yup',
    yupResolver(
      yup.object({
        name: yup.string().required('Name it'),
        rows: yup.array(yup.object({ type: yup.string().required('Pick one') })).min(2, 'Add more'),
      }),
    ),
  ],
])('the %s resolver', (_, resolver) => {
  const defaultValues = { name: '', rows: [{ type: '' }] };

  test('gives errors in the shape of the values', () => {
    const errors = resolver(defaultValues);
    expect([errors.name.message, errors.rows.message, errors.rows[0].type.message]).toEqual([
      'Name it',
      'Add more',
      'Pick one',
    ]);
    expect(resolver({ name: 'a', rows: [{ type: 'a' }, { type: 'b' }] })).toEqual({});
  });

  test('submit answers at once, and a list and its row each have an error', () => {
    const form = mount({ defaultValues, resolver });
    const [onValid, preventDefault] = [vi.fn(), vi.fn()];
    act(() => expect(form().handleSubmit(onValid)({ preventDefault })).toBe(false));
    expect([form().getError('rows').message, form().getError('rows[0].type').message]).toEqual([
      'Add more',
      'Pick one',
    ]);
    act(() => form().array.append('rows', { type: '' }));
    expect([
      form().getError('rows').message,
      form().hasError('rows'),
      form().hasError('rows.1'),
    ]).toEqual([undefined, true, false]);
    act(() => form().reset({ name: 'a', rows: [{ type: 'a' }, { type: 'b' }] }));
    act(() => expect(form().handleSubmit(onValid)()).toBe(true));
    expect([onValid.mock.calls.length, preventDefault.mock.calls.length]).toEqual([1, 1]);
  });

  test('trigger validates what it is asked to', async () => {
    const form = mount({ defaultValues, resolver });
    expect(Object.keys((await act(() => form().trigger('name'))).errors)).toEqual(['name']);
    const other = { ...defaultValues, name: 'a' };
    const { values, errors } = await act(() => form().trigger(['name', 'rows.0'], other));
    expect([values, Object.keys(errors), errors.rows.message, form().getValue('name')]).toEqual([
      other,
      ['rows'],
      undefined,
      '',
    ]);
  });

  test('setValue resolves to values and errors, and can skip validation', async () => {
    const form = mount({
      defaultValues: { ...defaultValues, name: 'a' },
      resolver,
      mode: 'onChange',
    });
    expect((await act(() => form().setValue('name', '', false))).errors).toEqual({});
    await act(() => form().setValue('name', 'b'));
    expect(await act(() => form().setValue('name', ''))).toMatchObject({
      values: { name: '' },
      errors: { name: { message: 'Name it' } },
    });
  });
});

test('setErrors takes nested and flat keys, on fields of any name', () => {
  const form = mount({
    defaultValues: { note: { type: '', message: '' }, 'a.b': '', rows: [{}, {}] },
  });
  act(() =>
    form().setErrors({
      note: { message: error('Empty') },
      'a.b': error('Dotted'),
      'rows[1].n': error('Low', 'min'),
    }),
  );
  expect(form().formState.errors).toEqual({
    note: { message: error('Empty') },
    'a.b': error('Dotted'),
    rows: [undefined, { n: error('Low', 'min') }],
  });
  expect([
    form().hasError(),
    form().hasError('note.type'),
    form().hasError('toString'),
    form().hasError('x', { x: error('') }),
  ]).toEqual([true, false, false, true]);
  act(() => form().clearError('rows'));
  act(() => void form().setValue('note.message', 'hi'));
  expect(Object.keys(form().getError())).toEqual(['a.b']);
});

test('formState', async () => {
  const form = mount({ defaultValues: { a: '' } }, (it) => (
    <button onClick={it.formState.reset}>reset</button>
  ));
  act(() => void form().setValue('a', 'x'));
  act(() => form().setErrors({ a: 'No' }));
  expect(form().formState).toMatchObject({
    isValid: false,
    isTouched: true,
    isDirty: true,
    hadError: true,
  });
  act(() => form().clearError('a'));
  expect(form().formState).toMatchObject({ isValid: true, hadError: true });
  fireEvent.click(screen.getByText('reset'));
  expect([form().getValue(), form().formState]).toMatchObject([
    { a: '' },
    { isTouched: false, isDirty: false, hadError: false, canUndo: false },
  ]);

  const saving = deferred();
  act(() => expect(form().handleSubmit(() => saving)()).toBe(true));
  expect(form().formState.isSubmitting).toBe(true);
  await act(async () => saving.resolve());
  expect(form().formState.isSubmitting).toBe(false);
});

test('a key stays with its row through edits and moves, and so does a ref', () => {
  const blank = { a: '' };
  const form = mount({ defaultValues: { rows: [blank] } });
  const keys = () => form().getValue('rows').map(form().key);
  act(() => form().array.append('rows', blank));
  const [first, second] = keys();
  const handle = { focus: vi.fn() };
  form().setRef('rows.0.a', handle);
  act(() => void form().setValue('rows.0.a', 'x'));
  act(() => form().array.move('rows', 0, 1));
  expect(keys()).toEqual([second, first]);
  expect(new Set([first, second, form().key(), form().key()]).size).toBe(4);
  expect([form().getRef('rows.0.a'), form().getRef('rows.1.a')]).toEqual([undefined, handle]);
});

describe('showing errors', () => {
  const resolver = ({ a, b }) => ({
    b: !b && error('<b>No b</b>', 'required'),
    a: !a && error('No a', 'required'),
  });
  const mountBoth = (options?) =>
    mount(
      {
        defaultValues: { a: '', b: '' },
        resolver,
        classNameError: 'bad',
        shouldFocusError: true,
        ...options,
      },
      (it) => (
        <>
          <input aria-label="a" {...it.register('a', 'wide')} />
          {field(it, 'b')}
          <it.Error for="a" />
          <it.Error for="b">{({ message }) => <em>{message}</em>}</it.Error>
          <it.Errors focusable>{(items) => <ul>{items}</ul>}</it.Errors>
        </>
      ),
    );

  test('Error, Errors, classes, ARIA and focus', () => {
    const form = mountBoth();
    expect(screen.queryByRole('list')).toBeNull();
    act(() => void form().handleSubmit(vi.fn())());
    const described = (name) =>
      document.getElementById(input(name).getAttribute('aria-describedby'));
    expect([input('a').className, described('a').className, described('b').textContent]).toEqual([
      'wide bad',
      'required bad',
      '<b>No b</b>',
    ]);
    expect(document.activeElement).toBe(input('a'));
    fireEvent.click(screen.getAllByRole('link')[1]);
    expect(document.activeElement).toBe(form().getRef('b'));
    type('a', 'x');
    expect([input('a').className, screen.getAllByRole('listitem').length]).toEqual(['wide', 1]);
  });

  test('mode onBlur keeps the focus in an invalid input', () => {
    mountBoth({ mode: 'onBlur' });
    fireEvent.blur(input('b'));
    expect(document.activeElement).toBe(input('b'));
  });
});

test('a blank row that was edited and is added again gets a new key', () => {
  const blank = { a: '' };
  const { result } = renderHook(() => useForm({ defaultValues: { rows: [blank] } }));
  const keys = () => result.current.getValue('rows').map(result.current.key);
  keys();
  act(() => void result.current.setValue('rows.0.a', 'x'));
  act(() => result.current.array.append('rows', blank));
  expect(new Set(keys()).size).toBe(2);
});
