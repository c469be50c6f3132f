// Ordinary features, met in awkward orders.
import { iso } from '@optics/core';
import { numberText } from '@optics/core/text';
import { deferred } from '@optics/testing';
import { act, fireEvent, render, renderHook, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  useField,
  useFieldList,
  useForm,
  useFormState,
  useFormStore,
  useFractalForm,
  useLensField,
} from '../src/index.js';
import { input, Input, mountStore, type } from './support/helpers.js';

const required = (value) => !value && 'Required';

test('a blank row that was edited and is added again gets a new key', () => {
  const blank = { a: '' };
  const { result } = renderHook(() => useForm({ defaultValues: { rows: [blank] } }));
  const keys = () => result.current.getValue('rows').map(result.current.key);
  keys();
  act(() => void result.current.setValue('rows.0.a', 'x'));
  act(() => result.current.array.append('rows', blank));
  expect(new Set(keys()).size).toBe(2);
});

test.each([
  [{ validate: () => 'No' }, 'error'],
  [{ convert: numberText('en') }, 'error'],
  [{ warn: () => 'Hm' }, 'warning'],
])(
  'a rule that is taken away takes its message along, while others stay: %#',
  async (rule, message) => {
    const staying = { validate: () => false, warn: () => false };
    const { at, rerender } = mountStore(
      { defaultValues: { a: 1 }, mode: 'onChange' },
      ({ form, text, relaxed }) =>
        text(form.field('a'), {
          ...staying,
          ...(relaxed ? { [Object.keys(rule)[0]]: undefined } : rule),
        }),
    );
    type('a', 'x');
    expect(at('a')[message]).toBeDefined();
    await act(async () => rerender({ relaxed: true }));
    expect(at('a')[message]).toBeUndefined();
  },
);

test('after a reset, a late write to an old row changes nothing', () => {
  const { form, at } = mountStore({ defaultValues: { rows: ['old'] } }, ({ form, text, rows }) =>
    rows(form.field('rows'), (row) => text(row)),
  );
  const { set } = at('rows[0]');
  act(() => form.reset({ rows: ['new'] }));
  act(() => set('late'));
  expect([form.getValue('rows'), input('rows[0]').value]).toEqual([['new'], 'new']);
});

test('plain messages reach a field named message, and a type alone is an error', () => {
  const { form, at } = mountStore(
    { defaultValues: { email: '', message: '', to: '' } },
    () => null,
  );
  act(() => form.setErrors({ email: 'Taken', message: 'Short', to: { type: 'unknown' } }));
  expect(Object.values(at('state').errors).map((error) => error.message)).toEqual([
    'Taken',
    'Short',
    'unknown',
  ]);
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

test('a validator that reads other values judges its own row after a swap', async () => {
  const validate = (value, { values }) => values && required(value);
  const { form, at } = mountStore(
    { defaultValues: { rows: ['a', ''] }, mode: 'onChange' },
    ({ form, text }) =>
      [0, 1].map((n) => <p key={n}>{text(form.field(`rows.${n}`), { validate })}</p>),
  );
  await act(() => form.trigger());
  await act(async () => form.array.swap('rows', 0, 1));
  expect([at('rows[0]').error, at('rows[1]').error]).toEqual(['Required', undefined]);
});

test('a list that is computed is refused, not shown wrongly', () => {
  const reversed = iso(
    (list) => list.toReversed(),
    (list) => list.toReversed(),
  );
  const { result } = renderHook(() => useFormStore({ defaultValues: [1, 2] }));
  const error = vi.mocked(console.error).mockImplementation(() => undefined);
  expect(() => renderHook(() => useFieldList(result.current.field(reversed)))).toThrow(
    'a list as it is stored',
  );
  error.mockReset();
});

test('a fractal setter keeps an error that it sets again', () => {
  const { result } = renderHook(() => useLensField(useFractalForm({ a: '' }).useFormLens, 'a'));
  for (const value of ['x', 'xy'])
    act(() => result.current[1]({ value, error: 'Short', touched: true }));
  expect(result.current[0]).toMatchObject({ value: 'xy', error: 'Short' });
});

test('an input that is disabled while submitting still gets the focus', async () => {
  const answer = deferred();
  const Locked = ({ form }) => (
    <Input
      field={form.field('a')}
      validate={() => answer}
      as={{ disabled: useFormState(form).isSubmitting }}
    />
  );
  const { form } = mountStore({ defaultValues: { a: '' }, shouldFocusError: true }, ({ form }) => (
    <Locked form={form} />
  ));
  act(() => void form.handleSubmit(vi.fn())());
  await act(async () => answer.resolve('No'));
  await waitFor(() => expect(document.activeElement).toBe(input('a')));
});

test('a field that is hidden during a submit leaves no error behind', async () => {
  const answer = deferred();
  const { form, at, rerender } = mountStore(
    { defaultValues: { a: '' } },
    ({ form, text, hide }) => hide || text(form.field('a'), { validate: () => answer }),
  );
  act(() => void form.handleSubmit(vi.fn())());
  await act(async () => rerender({ hide: true }));
  await act(async () => answer.resolve('No'));
  expect(at('state')).toMatchObject({ isValid: true, isSubmitting: false });
});

test('a local time that falls on midnight UTC keeps its day', () => {
  vi.stubEnv('TZ', 'America/New_York');
  mountStore({ defaultValues: { day: new Date(2026, 6, 1, 19) } }, ({ form, text }) =>
    text(form.field('day'), { as: { type: 'date' } }),
  );
  type('day', '2026-12-10');
  expect(input('day').value).toBe('2026-12-10');
  vi.unstubAllEnvs();
});

test('a schema that rejects after a change is no unhandled rejection', async () => {
  const schema = {
    '~standard': {
      version: 1,
      vendor: 'test',
      validate: () => Promise.reject(new Error('Offline')),
    },
  };
  const { at } = mountStore(
    { defaultValues: { a: '' }, mode: 'onChange', schema },
    ({ form, text }) => text(form.field('a')),
  );
  await act(async () => type('a', 'x'));
  expect(at('a')).toMatchObject({ value: 'x', validating: false });
});

test('undoing a removal and the edit before it, at once, leaves no error', () => {
  const { form, at } = mountStore(
    { defaultValues: { rows: ['a'] }, mode: 'onChange' },
    ({ form, text, rows }) => rows(form.field('rows'), (row) => text(row, { validate: required })),
  );
  type('rows[0]', '');
  act(() => at('list').remove(0));
  act(() => (form.undo(), form.undo()));
  expect(at('rows[0]')).toMatchObject({ value: 'a', error: undefined });
});

test("in mode onBlur, leaving one field clears another's error that no longer holds", async () => {
  const schema = z
    .object({ a: z.string(), b: z.string() })
    .refine(({ a, b }) => a === b, { path: ['b'] });
  const { form, at } = mountStore(
    { defaultValues: { a: '1', b: '2' }, mode: 'onBlur', schema },
    ({ form, text }) => text(form.field('a')),
  );
  await act(() => form.trigger());
  type('a', '2');
  fireEvent.blur(input('a'));
  expect(at('state').isValid).toBe(true);
});

test('a reset button with onReset leaves the inputs showing the defaults', () => {
  function Choice() {
    const { register, reset } = useForm({ defaultValues: { side: 'port' } });
    return (
      <form onReset={reset}>
        {['port', 'starboard'].map((side) => (
          <input key={side} aria-label={side} type="radio" {...register('side')} value={side} />
        ))}
        <input aria-label="reset" type="reset" />
      </form>
    );
  }
  render(<Choice />);
  fireEvent.click(input('starboard'));
  fireEvent.click(input('reset'));
  expect([input('port').checked, input('starboard').checked]).toEqual([true, false]);
});
