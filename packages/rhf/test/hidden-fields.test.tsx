import { numberText } from '@optics/core/text';
import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useFieldArray, useLens, useLensController, useLensValue } from '../src/index.js';
import { mountForm } from './support.js';

const [a, b, c] = ['a', 'b', 'c'].map((name, index) => ({
  id: `db-${name}`,
  name,
  tags: Array(index).fill(name),
}));
const named = (row, name) => ({ ...row, name });

const mountList = (describe = (row) => [{ label: row.focus('name') }]) =>
  mountForm(useLens, { rows: [a, b, c] }, function useBody(lens) {
    const list = lens.focus('rows').reflect(describe);
    return { list, watched: useLensValue(list), ...useFieldArray(list.interop()) };
  });

test.each([
  ['filter', (rows) => rows.slice(1), [b, c]],
  ['filter and copy', (rows) => rows.slice(1).map((row) => ({ ...row })), [b, c]],
  ['rotate', ([first, ...rest]) => [...rest, first], [b, c, a]],
  ['prepend', (rows) => [{ label: 'n' }, ...rows], [{ name: 'n' }, a, b, c]],
  ['edit', (rows) => rows.with(1, { label: 'n' }), [a, named(b, 'n'), c]],
  ['shorten to a stranger', () => [{ label: 'n' }], [{ name: 'n' }]],
])('lens.update keeps hidden fields with their row: %s', async (_, change, expected) => {
  const form = mountList();
  act(() => form.now().list.update(change));
  expect(await form.submit()).toEqual({ rows: expected });
});

test.each([
  ['watched', ({ watched }) => watched],
  ['read one by one', ({ list }) => [0, 1, 2].map((index) => list.focus(index).get())],
])('rows that were %s can be reordered, and fields follow', async (_, read) => {
  const form = mountList();
  act(() => form.now().list.set(read(form.now()).toReversed()));
  expect(form.now().fields.map(({ label }) => label)).toEqual(['c', 'b', 'a']);
  act(() => form.now().replace(form.now().fields));
  expect(await form.submit()).toEqual({ rows: [c, b, a] });
});

test.each([(rows) => rows.toReversed(), (rows) => rows.slice(1)])(
  'an earlier value can be put back: %#',
  async (change) => {
    const form = mountList();
    const earlier = form.now().list.get();
    act(() => form.now().list.update(change));
    act(() => form.now().list.set(earlier));
    expect(await form.submit()).toEqual({ rows: [a, b, c] });
  },
);

test('an operation that was disabled leaves no trace', async () => {
  const form = mountForm(useLens, { rows: [a, b] }, function useBody(lens, { disabled }) {
    return useFieldArray({
      ...lens
        .focus('rows')
        .reflect((row) => [{ label: row.focus('name') }])
        .interop(),
      disabled,
    });
  });
  form.rerender({ disabled: true });
  // The oldest React Hook Form has no such option.
  act(() => form.now().remove(0));
  const [first, ...rest] = form.now().form.getValues('rows');
  form.rerender({ disabled: false });
  act(() => form.now().update(0, { label: 'n' }));
  expect(await form.submit()).toEqual({ rows: [named(first, 'n'), ...rest] });
});

const withId = (row) => [{ id: row.focus('id'), label: row.focus('name') }];

test.each([
  ['undo a removal', [(it) => it.remove(0), (it, [row]) => it.insert(0, row)], [a, b, c]],
  ['move by hand', [(it, [row]) => (it.remove(0), it.append(row))], [b, c, a]],
  ['swap by hand', [(it, [x, y]) => (it.update(0, y), it.update(1, x))], [b, a, c]],
  [
    'update twice',
    ['1', '2'].map(
      (label) =>
        (it, [row]) =>
          it.update(0, { ...row, label }),
    ),
    [named(a, '2'), b, c],
  ],
])('a row of earlier fields keeps its id and hidden fields: %s', async (_, edits, expected) => {
  const form = mountList(withId);
  const { fields } = form.now();
  for (const edit of edits) act(() => void edit(form.now(), fields));
  expect(await form.submit()).toEqual({ rows: expected });
});

test('a converted field that mounts on NaN shows an error', () => {
  const form = mountForm(useLens, { kg: NaN }, function useBody(lens) {
    return useLensController(lens.focus('kg'), { convert: numberText('en') });
  });
  expect(form.now().fieldState.error.message).toBe('Invalid value');
});

class Amount {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  toJSON() {
    return this.#cents;
  }
}

test.each([
  ['a Date, which React Hook Form copies', (n) => new Date(n)],
  ['an instance with private state', (n) => new Amount(n)],
])('a copied row keeps its hidden fields when it shows only %s', async (_, make) => {
  const rows = [1, 2, 3].map((n) => ({ id: `db-${n}`, value: make(n) }));
  const form = mountForm(useLens, { rows }, function useBody(lens) {
    return { list: lens.focus('rows').reflect((row) => [{ shown: row.focus('value') }]) };
  });
  act(() => form.now().list.set(rows.slice(1).map(({ value }) => ({ shown: value }))));
  expect(JSON.stringify(await form.submit())).toBe(JSON.stringify({ rows: rows.slice(1) }));
});

test('a copy of a row can come back after a reset, and its key is never stored', async () => {
  const form = mountList(withId);
  const copy = { ...form.now().fields[0] };
  act(() => form.now().form.reset({ rows: [b] }));
  act(() => form.now().append(copy));
  expect(await form.submit()).toEqual({ rows: [b, a] });
});

test('of a row that left long ago, the field itself is still known, and a copy is a new row', async () => {
  const form = mountList(withId);
  const [field] = form.now().fields;
  for (const length of [1001, 1001, 0])
    act(() => form.now().replace(Array.from({ length }, () => ({ label: '' }))));
  act(() => form.now().append([field, { ...field }]));
  expect(await form.submit()).toEqual({ rows: [a, { name: 'a' }] });
});

test('lens.set takes the rows of fields', async () => {
  const form = mountList(withId);
  act(() => form.now().list.set(form.now().fields.toReversed()));
  expect(await form.submit()).toEqual({ rows: [c, b, a] });
});

test('a row that setValue replaced is taken as it is now', async () => {
  const form = mountList();
  act(() => form.now().form.setValue('rows.0', { ...a, tags: ['new'] }));
  const [first] = form.now().fields;
  act(() => (form.now().swap(0, 1), form.now().update(1, { ...first, label: 'n' })));
  expect(await form.submit()).toEqual({ rows: [b, { ...named(a, 'n'), tags: ['new'] }, c] });
});

test('a write to the parent of a list leaves its rows known', async () => {
  const form = mountForm(useLens, { order: { rows: [a], note: '' } }, function useBody(lens) {
    return useFieldArray(lens.focus('order.rows').reflect(withId).interop());
  });
  const { lens } = form.now();
  act(() => lens.focus('order').update((order) => ({ ...order, note: 'n' })));
  act(() => lens.focus('order.rows.0.tags').set(['new']));
  act(() => form.now().update(0, { ...form.now().fields[0], label: 'n' }));
  expect((await form.submit()).order.rows).toEqual([{ ...named(a, 'n'), tags: ['new'] }]);
});
