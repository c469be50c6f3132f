import { optic } from '@optics/core';
import { act, fireEvent, render } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { useFieldValue, useFormStore } from '../src/index.js';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { input, mountStore, renderLog, type } from './support/helpers.js';

const place = { country: 'NO', region: 'Troms', town: 'Tromsø' };

describe.each(BOTH_HOOKS)('%s', (_, Owner) => {
  test('subscribe tells of each change of its value and of the cause, until it is stopped', () => {
    const { form } = mountWith(Owner, { defaultValues: place });
    const heard = [];
    const stop = form.subscribe('country', (value, { cause }) => heard.push(`${cause} ${value}`));
    type('town', 'Bodø');
    type('country', 'SE');
    act(() => form.undo());
    act(() => form.redo());
    act(() => form.resetField('country'));
    act(() => form.reset({ ...place }));
    act(() => form.reset({ ...place, country: 'FI' }));
    act(() => form.reset({ ...place, country: 'DK' }, { keepEdits: true }));
    stop();
    type('country', 'IS');
    expect(heard).toEqual(['edit SE', 'undo NO', 'redo SE', 'reset NO', 'reset FI', 'reset DK']);
  });

  test('what listeners write is part of the same step, down a whole chain', () => {
    const { form, values, state } = mountWith(Owner, { defaultValues: place });
    const clears =
      (path) =>
      (_, { cause }) =>
        cause === 'edit' && form.setValue(path, '');
    form.subscribe('country', clears('region'));
    form.subscribe('region', clears('town'));
    type('country', 'S');
    type('country', 'SE');
    expect(values()).toEqual({ country: 'SE', region: '', town: '' });
    act(() => form.undo());
    expect([values(), state().canUndo]).toEqual([place, false]);
    act(() => form.redo());
    expect([values(), state().canRedo]).toEqual([{ country: 'SE', region: '', town: '' }, false]);
  });

  test('a listener that writes on undo too leaves the way back open', () => {
    const { form, values } = mountWith(Owner, { defaultValues: { title: 'A', slug: 'mine' } });
    const causes = [];
    form.subscribe('title', (title) => form.setValue('slug', title.toLowerCase()));
    form.subscribe('title', (_, { cause }) => causes.push(cause));
    type('title', 'B');
    act(() => form.undo());
    expect(values()).toEqual({ title: 'A', slug: 'a' });
    act(() => form.redo());
    expect([values(), causes]).toEqual([{ title: 'B', slug: 'b' }, ['edit', 'undo', 'redo']]);
  });

  test('a path with an index goes by position, and an equal copy is no change', () => {
    const { form } = mountWith(Owner, { defaultValues: { rows: [{ n: 1 }, { n: 2 }] } }, []);
    const listener = vi.fn();
    form.subscribe('rows[0]', listener);
    act(() => form.array.swap('rows', 0, 1));
    act(() => void form.setValue('rows[0]', { n: 2 }));
    act(() => void form.setValue('rows[0].n', 3));
    expect(listener.mock.calls.map(([row]) => row.n)).toEqual([2, 3]);
  });

  test('a listener that throws keeps the change from nobody', () => {
    const { form } = mountWith(Owner, { defaultValues: place });
    const later = vi.fn();
    form.subscribe('town', () => JSON.parse('{'));
    form.subscribe('town', later);
    act(() => expect(() => form.setValue('', { ...place, town: 'Bodø' })).toThrow(SyntaxError));
    expect([input('town').value, later.mock.calls.length]).toEqual(['Bodø', 1]);
  });

  test('a batch is one step, one validation and one call of a listener', () => {
    const resolver = vi.fn(({ region }) => (region ? {} : { region: 'Required' }));
    const defaultValues = { ...place, stops: [] };
    const { form, values, shown } = mountWith(
      Owner,
      { defaultValues, resolver, mode: 'onChange' },
      ['region', 'town'],
    );
    const listener = vi.fn();
    form.subscribe('', listener);
    type('town', 'Bodø');
    resolver.mockClear();
    listener.mockClear();
    act(() =>
      form.batch(() => {
        void form.setValue('region', '');
        form.batch(() => form.array.append('stops', 'a'));
        void form.setValue('country', `${form.getValue('stops')}`);
      }),
    );
    expect([resolver.mock.calls.length, listener.mock.calls.length]).toEqual([1, 1]);
    expect([shown(), values().country]).toEqual(['Required', 'a']);
    act(() => form.undo());
    expect(values()).toEqual({ ...defaultValues, town: 'Bodø' });
  });

  test('a batch that throws keeps what it wrote, and ends', () => {
    const { form, values } = mountWith(Owner, { defaultValues: place });
    const failing = () => form.setValue('town', '').nothing.here;
    act(() => expect(() => form.batch(failing)).toThrow(TypeError));
    act(() => void form.setValue('region', ''));
    act(() => form.undo());
    expect(values()).toEqual({ ...place, town: '' });
  });

  test('a batch may set errors, reset or submit', async () => {
    const { form, shown, values } = mountWith(Owner, {
      defaultValues: place,
      mode: 'onChange',
      resolver: ({ town }) => (town ? {} : { town: 'Required' }),
    });
    const emptyTown = (then) =>
      act(async () => form.batch(() => [form.setValue('town', ''), then()]));
    await emptyTown(() => form.reset());
    expect([shown(), values()]).toEqual(['', place]);
    const onInvalid = vi.fn();
    await emptyTown(form.handleSubmit(vi.fn(), onInvalid));
    expect(onInvalid).toHaveBeenCalledOnce();
    act(() => form.reset());
    await emptyTown(() => form.setErrors({ town: 'Mine' }));
    expect(shown()).toBe('Mine');
  });
});

describe.each([undefined, 'onSubmit', 'onChange', 'onBlur'])('deps in mode %s', (mode) => {
  const schema = z
    .object({ email: z.string(), again: z.string() })
    .refine(({ email, again }) => email === again, { path: ['again'], message: 'Differs' });

  function mountEmails(by) {
    const validateBy = (form) => (again) => again !== form.getValue('email') && 'Differs';
    const options = { defaultValues: { email: '', again: '' }, mode };
    return mountStore(by === 'schema' ? { ...options, schema } : options, ({ form, text }) => (
      <>
        {text(form.field('email'))}
        {text(form.field('again'), {
          deps: [form.field('email')],
          validate: by === 'schema' ? undefined : validateBy(form),
        })}
      </>
    ));
  }

  const ENGAGEMENTS = {
    edited: () => ['x', ''].forEach((text) => type('again', text)),
    left: () => fireEvent.blur(input('again')),
    submitted: (form) => act(() => form.handleSubmit(vi.fn())()),
  };

  describe.each(['schema', 'validator'])('by a %s', (by) => {
    test.each(Object.keys(ENGAGEMENTS))('once %s, until a reset', async (how) => {
      const { form, at } = mountEmails(by);
      const errorAfter = (text) => (type('email', text), at('again').error);
      expect([errorAfter('a'), errorAfter('')]).toEqual([undefined, undefined]);
      await ENGAGEMENTS[how](form);
      expect([errorAfter('a'), errorAfter('')]).toEqual(['Differs', undefined]);
      act(() => form.reset());
      expect(errorAfter('a')).toBeUndefined();
    });
  });
});

test('a dep that is missing, and has no input, is followed too', async () => {
  const { form, at } = mountStore({ defaultValues: { berth: '', boat: {} } }, ({ form, text }) =>
    text(form.field('berth'), {
      deps: [form.field('boat.draught')],
      validate: () => form.getValue('boat.draught') > 2 && 'Too shallow',
    }),
  );
  type('berth', 'A1');
  await act(() => form.setValue('boat', { draught: 3 }));
  expect(at('berth').error).toBe('Too shallow');
});

test('many fields that depend on one run the schema once', async () => {
  const resolver = vi.fn(({ most, rows }) => ({
    rows: rows.map((n) => (n > most ? 'Over' : undefined)),
  }));
  const { form, at } = mountStore(
    { defaultValues: { most: 9, rows: [1, 5, 7] }, resolver },
    ({ form, rows, text }) =>
      rows(form.field('rows'), (row) => text(row, { deps: [form.field('most')] })),
  );
  await act(() => form.trigger());
  resolver.mockClear();
  await act(() => form.setValue('most', 4));
  expect(resolver).toHaveBeenCalledOnce();
  expect([0, 1, 2].map((index) => at(`rows[${index}]`).error)).toEqual([undefined, 'Over', 'Over']);
});

test('useFieldValue renders only when its result changes', () => {
  const { Logged, take } = renderLog();
  const Value = ({ field, select }) =>
    JSON.stringify(useFieldValue(field, select && ((value) => select(value))));
  let form;
  function Owner() {
    form = useFormStore({
      defaultValues: {
        rows: [
          { id: 1, n: 1, note: '' },
          { id: 2, n: 1, note: '' },
        ],
      },
    });
    return [
      ['numbers', form.field('rows'), (rows) => rows.map(({ n }) => ({ n }))],
      ['first', form.field('rows[0].n')],
      ['second', form.field(optic().prop('rows').findBy('id', 2).prop('note'))],
    ].map(([id, field, select]) => (
      <Logged key={id} id={id}>
        <Value field={field} select={select} />
      </Logged>
    ));
  }
  const view = render(<Owner />);
  const rendersAfter = (change) => (take(), act(() => void change()), take());
  expect(rendersAfter(() => form.setValue('rows[0].note', 'a'))).toEqual([]);
  expect(rendersAfter(() => form.setErrors({ 'rows[0].n': 'Few' }))).toEqual([]);
  expect(rendersAfter(() => form.setValue('rows[1].note', 'b'))).toEqual(['second']);
  act(() => form.array.swap('rows', 0, 1));
  expect(rendersAfter(() => form.setValue('rows[0].n', 4))).toEqual(['numbers', 'first']);
  expect(view.container.textContent).toBe('[{"n":4},{"n":1}]4"b"');
});

test('narrow and prop reach the same fields as a path', () => {
  const { form } = mountStore({ defaultValues: { pay: { by: 'card', 'a.b': 1 } } }, () => null);
  expect(form.field('pay').narrow('by', 'card').prop('a.b')).toBe(form.field('pay["a.b"]'));
});
