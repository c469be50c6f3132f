import { numberText } from '@optics/core/text';
import { deferred } from '@optics/testing';
import { act, fireEvent } from '@testing-library/react';
import { type as ark } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { input, mountStore, type } from './support/helpers.js';

const long = (text) => text.length < 3 && 'Short';
const one = (options, rules?) =>
  mountStore({ defaultValues: { a: '' }, ...options }, ({ form, text }) =>
    text(form.field('a'), rules),
  );
const settle = (promise, value) => act(async () => promise.resolve(value));

describe.each([
  ['a validator', {}, { validate: long }],
  ['a schema', { schema: z.object({ a: z.string().min(3, 'Short') }) }, {}],
])('modes, with %s', (_, options, rules) => {
  // Whether the error shows after: typing, blur, submit, typing too little, typing enough.
  test.each([
    [undefined, [false, false, true, true, false]],
    ['onSubmit', [false, false, true, false, false]],
    ['onChange', [true, true, true, true, false]],
    ['onBlur', [false, true, true, true, true]],
  ])('%s', async (mode, expected) => {
    const { form, at } = one({ ...options, mode }, rules);
    const shown = [];
    input('a').focus();
    for (const step of [
      () => type('a', 'x'),
      () => fireEvent.blur(input('a')),
      form.handleSubmit(vi.fn()),
      () => type('a', 'xy'),
      () => type('a', 'xyz'),
    ]) {
      await act(async () => step());
      shown.push(at('a').error === 'Short');
    }
    expect(shown).toEqual(expected);
  });
});

test.each([
  ['zod', z.object({ rows: z.array(z.object({ a: z.string().trim().min(1) })) })],
  [
    'valibot',
    v.object({ rows: v.array(v.object({ a: v.pipe(v.string(), v.trim(), v.minLength(1)) })) }),
  ],
  ['yup', yup.object({ rows: yup.array(yup.object({ a: yup.string().trim().required() })) })],
  ['ArkType', ark({ rows: ark({ a: ark('string.trim').to('string > 0') }).array() })],
])('%s: errors land on their field, and submit gets the parsed output', async (_, schema) => {
  const { form, at } = mountStore(
    { defaultValues: { rows: [{ a: '' }] }, schema },
    ({ form, text }) => text(form.field('rows.0.a')),
  );
  const onValid = vi.fn();
  expect(await act(form.handleSubmit(onValid))).toBe(false);
  expect(at('rows[0].a').error).toBeTypeOf('string');
  await act(async () => type('rows[0].a', ' a '));
  expect(await act(form.handleSubmit(onValid))).toBe(true);
  expect(onValid.mock.calls).toEqual([[{ rows: [{ a: 'a' }] }]]);
  expect(form.getValue('rows.0.a')).toBe(' a ');
});

describe('across fields', () => {
  const schema = z
    .object({ a: z.string(), b: z.string() })
    .refine(({ a, b }) => a === b, { path: ['b'], message: 'Differs' });
  const validate = (b, { values }) => b !== values.a && 'Differs';

  test.each([
    [{ schema }, {}],
    [{}, { validate }],
  ])('editing one clears the error of the other', async (options, rules) => {
    const { form, at } = mountStore(
      { defaultValues: { a: '1', b: '2' }, ...options },
      ({ form, text }) => (
        <>
          {text(form.field('a'))}
          {text(form.field('b'), rules)}
        </>
      ),
    );
    await act(() => form.trigger());
    expect(at('b').error).toBe('Differs');
    type('a', '2');
    expect(at('b').error).toBeUndefined();
  });

  test('a schema adds no error to a field that was not edited', () => {
    const { at } = mountStore(
      { defaultValues: { a: '', b: '' }, schema, mode: 'onChange' },
      ({ form, text }) => text(form.field('a')),
    );
    type('a', '1');
    expect(at('state').isValid).toBe(true);
  });
});

describe('async', () => {
  const asSchema = (check) =>
    z.object({
      a: z
        .string()
        .superRefine(
          async (text, context) =>
            void ((await check(text)) && context.addIssue({ code: 'custom', message: 'Taken' })),
        ),
    });

  test.each(['validator', 'schema'])(
    'a slow %s that fails, then a fast one that passes, leaves no error',
    async (kind) => {
      const answers = { slow: deferred(), fast: deferred() };
      const check = (text) => answers[text];
      const { at } =
        kind === 'schema'
          ? one({ mode: 'onChange', schema: asSchema(check) })
          : one({ mode: 'onChange' }, { validate: check });
      type('a', 'slow');
      type('a', 'fast');
      expect(at('a').validating).toBe(true);
      await settle(answers.fast, undefined);
      await settle(answers.slow, 'Taken');
      expect(at('a')).toMatchObject({ error: undefined, validating: false });
    },
  );

  test('an answer about an earlier value is dropped, and its signal aborted', async () => {
    const answer = deferred();
    const validate = vi.fn(() => answer);
    const { at } = one({ mode: 'onBlur' }, { validate });
    fireEvent.blur(input('a'));
    type('a', 'newer');
    await settle(answer, 'Taken');
    expect([at('a').error, at('a').validating, validate.mock.calls[0][1].signal.aborted]).toEqual([
      undefined,
      false,
      true,
    ]);
  });

  test('debounce waits for a pause, and submit does not wait for it', async () => {
    vi.useFakeTimers();
    const validate = vi.fn(long);
    const { form, at } = one({ mode: 'onChange' }, { validate, debounce: 300 });
    type('a', 'x');
    type('a', 'xy');
    await act(() => vi.advanceTimersByTimeAsync(300));
    expect([validate.mock.calls.map(([text]) => text), at('a').error]).toEqual([['xy'], 'Short']);
    type('a', 'xyz');
    expect(await act(form.handleSubmit(vi.fn()))).toBe(true);
    expect(vi.getTimerCount()).toBe(0);
  });

  test('submit never sends a value that changed while it was being validated', async () => {
    const first = deferred();
    const { form, at } = one(
      { mode: 'onSubmit' },
      { validate: (text) => (text ? Promise.resolve('Taken') : first) },
    );
    const onValid = vi.fn();
    let submitted;
    act(() => void (submitted = form.handleSubmit(onValid)()));
    expect(at('state').isSubmitting).toBe(true);
    type('a', 'changed');
    await settle(first, undefined);
    expect([await submitted, onValid.mock.calls, at('a').error]).toEqual([false, [], 'Taken']);
  });

  test.each(['reset', 'unmount'])(
    'a %s during a submit lets no invalid value through',
    async (event) => {
      const answer = deferred();
      const { form, unmount } = one({}, { validate: () => answer });
      const onValid = vi.fn();
      let submitted;
      act(() => void (submitted = form.handleSubmit(onValid)()));
      await act(async () => (event === 'reset' ? form.reset() : unmount()));
      await settle(answer, 'Taken');
      expect([await submitted, onValid.mock.calls]).toEqual([false, []]);
    },
  );

  test('a second submit during the first is ignored', async () => {
    const saving = deferred();
    const onValid = vi.fn(() => saving);
    const { form, at } = one({});
    await act(async () => void form.handleSubmit(onValid)());
    expect([await form.handleSubmit(onValid)(), at('state').isSubmitting]).toEqual([false, true]);
    await settle(saving);
    expect([onValid.mock.calls.length, at('state').isSubmitting]).toEqual([1, false]);
  });
});

describe.each([
  [
    'throws',
    () => {
      throw new Error('Offline');
    },
  ],
  ['rejects', () => Promise.reject(new Error('Offline'))],
])('nothing is lost and no flag sticks when', (verb, failing) => {
  const atRest = { isSubmitting: false, isValidating: false };

  test(`a validator ${verb}`, async () => {
    const { form, at } = one({ mode: 'onChange' }, { validate: failing });
    await act(async () => type('a', 'kept'));
    expect(await act(form.handleSubmit(vi.fn()))).toBe(false);
    expect([at('a'), at('state')]).toMatchObject([{ value: 'kept', error: 'Offline' }, atRest]);
  });

  test.each([
    [
      'the schema',
      { schema: { '~standard': { version: 1, vendor: 'test', validate: failing } } },
      vi.fn(),
    ],
    ['the submit handler', {}, failing],
  ])(`%s ${verb}`, async (_, options, handler) => {
    const { form, at } = one(options);
    type('a', 'kept');
    await act(() => expect(form.handleSubmit(handler)()).rejects.toThrow('Offline'));
    expect([at('a').value, at('state')]).toMatchObject(['kept', atRest]);
  });
});

test('a validator that read other values and passed runs again when they change', () => {
  const validate = (again, { values }) => again !== values.code && 'Differs';
  const { at } = mountStore(
    { defaultValues: { code: 'a', again: '' }, mode: 'onChange' },
    ({ form, text }) => (
      <>
        {text(form.field('code'))}
        {text(form.field('again'), { validate })}
      </>
    ),
  );
  type('again', 'a');
  type('code', 'b');
  expect(at('again').error).toBe('Differs');
});

test('so does one that read them late, and has not answered yet', async () => {
  const answer = deferred();
  const validate = async (again, context) => {
    await Promise.resolve();
    const { code } = context.values;
    await answer;
    return again !== code && 'Differs';
  };
  const { at } = mountStore(
    { defaultValues: { code: 'a', again: '' }, mode: 'onChange' },
    ({ form, text }) => (
      <>
        {text(form.field('code'))}
        {text(form.field('again'), { validate })}
      </>
    ),
  );
  await act(async () => type('again', 'a'));
  await act(async () => type('code', 'b'));
  await act(async () => answer.resolve());
  expect(at('again').error).toBe('Differs');
});

const required = (value) => !value && 'Required';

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
