import { iso } from '@optics/core';
import { deepFreeze, forAll } from '@optics/testing';
import { act, cleanup, fireEvent, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { useFieldList, useFormStore } from '../src/index.js';
import { input, mountStore, renderLog, type } from './support/helpers.js';

const required = (value) => !value && 'Required';
const mountList = (names, options?) =>
  mountStore(
    { defaultValues: deepFreeze({ rows: names.map((name) => ({ name })) }), ...options },
    ({ form, text, rows }) =>
      rows(form.field('rows'), (row) => text(row.focus('name'), { validate: required })),
  );

test('values, errors, touched flags, keys and elements agree with a plain model', () => {
  const EDITS = {
    append: (rows, _, __, row) => [...rows, row],
    prepend: (rows, _, __, row) => [row, ...rows],
    insert: (rows, a, _, row) => rows.toSpliced(a, 0, row),
    remove: (rows, a) => rows.toSpliced(a, 1),
    swap: (rows, a, b) => rows.with(a, rows[b]).with(b, rows[a]),
    move: (rows, a, b) => rows.toSpliced(a, 1).toSpliced(b, 0, rows[a]),
    clear: () => [],
    reverse: (rows) => rows.toReversed(),
  };
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom(...Object.keys(EDITS), 'append', 'blur', 'blur', 'fail', 'fail', 'undo'),
      fc.nat(9),
      fc.nat(9),
    ),
    { maxLength: 25, size: 'max' },
  );

  forAll(
    steps,
    (sequence) => {
      cleanup();
      const { form, at } = mountList(['r0', 'r1', 'r2']);
      let model = ['r0', 'r1', 'r2'].map((name) => ({ name, touched: false }));
      const past = [];
      sequence.forEach(([action, x, y], turn) => {
        const [a, b] = [x % model.length, y % model.length];
        const row = { name: `new${turn}`, touched: false };
        const value = { name: row.name };
        if (action === 'undo') {
          act(form.undo);
          model = past.pop() ?? model;
        } else if (model.length === 0 && action !== 'append') return;
        else if (action === 'blur') {
          fireEvent.blur(input(`rows[${a}].name`));
          model[a].touched = true;
        } else if (action === 'fail') {
          model[a].error = `bad ${model[a].name}`;
          act(() => form.setErrors({ [`rows.${a}.name`]: model[a].error }));
        } else {
          const args = {
            append: [value],
            prepend: [value],
            insert: [a, value],
            remove: [a],
            swap: [a, b],
            move: [a, b],
            clear: [],
          };
          const next = EDITS[action](model, a, b, row);
          if (next.length === model.length && next.every((it, index) => it === model[index]))
            return;
          act(
            () =>
              void (action === 'reverse'
                ? form.setValue('rows', form.getValue('rows').toReversed())
                : at('list')[action](...args[action])),
          );
          past.push(model);
          for (const gone of model) if (!next.includes(gone)) gone.element = undefined;
          model = next;
        }

        expect(form.getValue('rows')).toEqual(model.map(({ name }) => ({ name })));
        for (const gone of [row, ...past.flat()])
          if (!model.includes(gone)) gone.element = undefined;
        model.forEach((expected, index) => {
          const { value: name, touched, error } = at(`rows[${index}].name`);
          const seen = {
            name,
            touched,
            error,
            key: at('list').rows[index].key,
            element: input(`rows[${index}].name`),
          };
          expected.key ??= seen.key;
          expected.element ??= seen.element;
          expect(seen.element).toBe(expected.element);
          expect({ ...seen, element: 0 }).toEqual({ ...expected, element: 0 });
        });
      });
    },
    60,
  );
});

test('typing in one row renders that field alone', () => {
  const { Logged, take } = renderLog();
  let built = 0;
  mountStore({ defaultValues: { rows: [{ a: '' }, { a: '' }] } }, ({ form, text, rows }) =>
    rows(form.field('rows'), (row) => (
      <Logged id={`row ${built++}`}>{text(row.focus('a'))}</Logged>
    )),
  );
  take();
  const before = built;
  type('rows[1].a', 'x');
  expect([take().length, built]).toEqual([1, before]);
});

test('an error follows its row, and a row inserted before it is clean', () => {
  const { at } = mountList(['a', 'b'], { mode: 'onChange' });
  type('rows[0].name', '');
  act(() => at('list').move(0, 1));
  act(() => at('list').insert(1, { name: '' }));
  expect([0, 1, 2].map((index) => at(`rows[${index}].name`).error)).toEqual([
    undefined,
    undefined,
    'Required',
  ]);
});

test('errors follow rows when the inputs go by position', async () => {
  const { form, at } = mountStore(
    { defaultValues: { rows: ['', 'b'] }, shouldFocusError: true },
    ({ form, text }) =>
      [0, 1].map((index) => (
        <p key={index}>{text(form.field(`rows.${index}`), { validate: required })}</p>
      )),
  );
  await act(() => form.trigger());
  await act(async () => form.array.swap('rows', 0, 1));
  expect([at('rows[0]'), at('rows[1]')]).toMatchObject([
    { value: 'b', error: undefined },
    { value: '', error: 'Required' },
  ]);
  await act(form.handleSubmit(() => undefined));
  expect(document.activeElement).toBe(input('rows[1]'));
});

test('appending a row and removing it leaves the form clean and the others untouched', () => {
  const { at } = mountList(['a', 'b']);
  act(() => at('list').append({ name: 'c' }));
  expect(at('state').isDirty).toBe(true);
  act(() => at('list').remove(2));
  expect([at('state').isDirty, at('rows[0].name').touched, at('rows[1].name').touched]).toEqual([
    false,
    false,
    false,
  ]);
});

test('a write to a removed row changes nothing', () => {
  const { form, at } = mountList(['a', 'b']);
  const { set } = at('rows[0].name');
  act(() => at('list').remove(0));
  act(() => set('late'));
  expect(form.getValue('rows')).toEqual([{ name: 'b' }]);
});

test('lists nest', () => {
  const { form, at } = mountStore(
    { defaultValues: { grid: [['a', 'b'], ['c']] } },
    ({ form, text, rows }) => rows(form.field('grid'), (line) => rows(line, (cell) => text(cell))),
  );
  fireEvent.blur(input('grid[0][1]'));
  act(() => form.array.swap('grid', 0, 1));
  act(() => form.array.remove('grid[1]', 0));
  expect(at('grid[1][0]')).toMatchObject({ value: 'b', touched: true });
});

test('a bad index or a missing list', () => {
  const { form, at } = mountList(['a']);
  for (const index of [1, -1, 0.5, undefined])
    expect(() => at('list').remove(index)).toThrow(`remove at rows expected an index below 1`);
  expect(() => form.array.append('rows[0].name', 1)).toThrow('expected an array, found "a"');
  act(() => form.array.append('more', 1));
  expect(form.getValue()).toEqual({ rows: [{ name: 'a' }], more: [1] });
});

test('after a reset, a late write to an old row changes nothing', () => {
  const { form, at } = mountStore({ defaultValues: { rows: ['old'] } }, ({ form, text, rows }) =>
    rows(form.field('rows'), (row) => text(row)),
  );
  const { set } = at('rows[0]');
  act(() => form.reset({ rows: ['new'] }));
  act(() => set('late'));
  expect([form.getValue('rows'), input('rows[0]').value]).toEqual([['new'], 'new']);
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

test('a reset to equal data keeps the rows mounted', () => {
  const { form } = mountStore(
    { defaultValues: { rows: [{ name: 'a' }] } },
    ({ form, text, rows }) => rows(form.field('rows'), (row) => text(row.focus('name'))),
  );
  const before = input('rows[0].name');
  act(() => form.reset(structuredClone(form.getValue())));
  expect(input('rows[0].name')).toBe(before);
});

test('names and dirty flags on the screen follow each of several moves', () => {
  const defaultValues = { crew: ['a', 'b', 'c', 'd'] };
  const { form, at } = mountStore({ defaultValues }, (it) =>
    it.rows(it.form.field('crew'), (row) => it.text(row)),
  );
  const shown = () =>
    [...document.querySelectorAll('input')].map(({ name, value }) => `${name}=${value}`).join(' ');
  // These two cancel out, so no row renders, and each must still hear of the next move.
  act(() => form.batch(() => (form.array.prepend('crew', 'x'), form.array.remove('crew', 0))));
  act(() => (form.array.remove('crew', 0), form.array.move('crew', 2, 1)));
  expect(shown()).toBe('crew[0]=b crew[1]=d crew[2]=c');
  act(() => form.array.insert('crew', 1, 'new'));
  expect(shown()).toBe('crew[0]=b crew[1]=new crew[2]=d crew[3]=c');
  expect([0, 1, 2, 3].map((index) => at(`crew[${index}]`).dirty)).toEqual([
    false,
    true,
    false,
    false,
  ]);
});
