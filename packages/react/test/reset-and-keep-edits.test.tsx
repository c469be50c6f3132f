import { numberText } from '@optics/core/text';
import { deepFreeze, deferred, forAll } from '@optics/testing';
import { act, cleanup, fireEvent } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { BOTH_HOOKS, mountWith } from './support/both-hooks.js';
import { input, mountStore, type } from './support/helpers.js';

const KEEP = { keepEdits: true };

describe.each(BOTH_HOOKS)('%s', (_, Owner) => {
  const boat = { name: 'Tern', port: 'Oban', flag: 'UK' };

  test('keepEdits: an edited field keeps its value and its error, and the others take the data', () => {
    const { form, values, shown, state } = mountWith(Owner, { defaultValues: boat });
    type('name', 'Skua');
    act(() => form.setErrors({ name: 'Taken', port: 'Closed' }));
    const fresh = { name: 'Gull', port: 'Wick', flag: 'NO' };
    act(() => form.reset(fresh, KEEP));
    expect([values(), shown()]).toEqual([{ ...fresh, name: 'Skua' }, 'Taken']);
    expect([form.getChanges(), state().isDirty]).toEqual([{ name: 'Skua' }, true]);
    act(() => form.reset({ ...fresh, name: 'Skua' }, KEEP));
    expect(state().isDirty).toBe(false);
  });

  test('reset takes revalidate among its options too', () => {
    const { form, shown } = mountWith(Owner, {
      defaultValues: boat,
      resolver: () => ({ port: 'No' }),
    });
    act(() => form.reset(boat, { revalidate: true }));
    expect(shown()).toBe('No');
  });

  test('resetField restores one part, ends its errors, and can be undone', () => {
    const defaultValues = { home: { town: 'Oban', code: '1' }, name: '' };
    const { form, values, shown } = mountWith(Owner, { defaultValues, mode: 'onChange' }, [
      'home.town',
      'home.code',
      'name',
    ]);
    type('home.town', 'Wick');
    type('name', 'Tern');
    act(() => form.setErrors({ 'home.town': 'Far', 'home.code': 'Bad', name: 'Taken' }));
    act(() => form.resetField('home'));
    expect([values(), shown()]).toEqual([{ ...defaultValues, name: 'Tern' }, 'Taken']);
    act(() => form.undo());
    expect(values().home.town).toBe('Wick');
  });

  test('getChanges is nested, with lists whole', () => {
    const defaultValues = deepFreeze({
      home: { town: 'Oban', code: '1' },
      tags: ['a', 'b'],
      on: new Date(0),
      note: 'x',
      extra: null,
    });
    const { form } = mountWith(Owner, { defaultValues }, []);
    expect(form.getChanges()).toEqual({});
    act(
      () =>
        void form.setValue('', {
          home: { town: 'Wick', code: '1' },
          tags: ['a', 'c'],
          on: new Date(0),
          extra: { n: 1 },
        }),
    );
    expect(form.getChanges()).toStrictEqual({
      home: { town: 'Wick' },
      tags: ['a', 'c'],
      extra: { n: 1 },
      note: undefined,
    });
  });
});

test('resetField drops text that does not parse, the touched flag and a late answer', async () => {
  const asking = deferred();
  const { form, at } = mountStore({ defaultValues: { n: 1 }, mode: 'onChange' }, ({ form, text }) =>
    text(form.field('n'), { convert: numberText('en'), validate: () => asking }),
  );
  type('n', '2');
  type('n', '2x');
  fireEvent.blur(input('n'));
  act(() => form.resetField('n'));
  await act(async () => asking.resolve('Late'));
  expect(at('n')).toMatchObject({
    error: undefined,
    touched: false,
    validating: false,
    props: { value: '1' },
  });
});

test('keepEdits keeps text that does not parse, and lets a submit go on', async () => {
  const asking = deferred();
  const { form, at } = mountStore({ defaultValues: { n: 1, name: 'a' } }, ({ form, text }) => (
    <>
      {text(form.field('n'), { convert: numberText('en') })}
      {text(form.field('name'), { validate: () => asking })}
    </>
  ));
  type('n', '1x');
  act(() => form.reset({ n: 2, name: 'a' }, KEEP));
  expect([input('n').value, at('n').error]).toEqual(['1x', expect.any(String)]);

  type('n', '3');
  const onValid = vi.fn();
  await act(async () => void form.handleSubmit(onValid)());
  act(() => form.reset({ n: 4, name: 'b' }, KEEP));
  await act(async () => asking.resolve());
  expect(onValid.mock.calls).toEqual([[{ n: 3, name: 'b' }]]);
});

/** Rows are written `id:a:b`, and `_` is no id. */
const table = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((row) => {
      const [id, a, b] = row.split(':');
      return id === '-' ? { a, b } : { id: id === '_' ? null : Number(id), a, b };
    });

function merged(initial, current, next, options = {}) {
  const { form } = mountStore(
    { defaultValues: deepFreeze({ it: initial }), ...options },
    () => null,
  );
  act(() => void form.setValue('it', deepFreeze(current)));
  act(() => form.reset(deepFreeze({ it: next }), KEEP));
  cleanup();
  return form.getValue('it');
}

test.each([
  ['both edit one row', '1:a:a', '1:U:a', '1:S:S', '1:U:S'],
  [
    'the server reorders and adds',
    '1:a:a 2:a:a',
    '1:U:a 2:a:a',
    '3:S:S 2:a:S 1:a:a',
    '3:S:S 2:a:S 1:U:a',
  ],
  [
    'the server removes rows, one of them edited',
    '1:a:a 2:a:a 3:a:a',
    '1:a:a 2:U:a 3:a:a',
    '3:a:a',
    '2:U:a 3:a:a',
  ],
  ['the user removes a row', '1:a:a 2:a:a', '2:a:a', '1:a:a 2:S:a', '2:S:a'],
  ['the user removes a row that the server edits', '1:a:a', '', '1:S:a', '1:S:a'],
  ['the user reorders', '1:a:a 2:a:a', '2:a:a 1:a:a', '1:S:a 2:a:a 3:S:S', '2:a:a 1:S:a 3:S:S'],
  [
    'the user removes a row, and the server reorders',
    '1:a:a 2:a:a 3:a:a 4:a:a',
    '1:a:a 2:a:a 4:a:a',
    '2:a:a 5:S:S 1:a:a 3:a:a 4:a:a',
    '2:a:a 5:S:S 1:a:a 4:a:a',
  ],
  [
    'the user inserts a row, and the server reorders',
    '1:a:a 2:a:a',
    '1:a:a _:U:U 2:a:a',
    '2:a:a 1:a:a',
    '2:a:a 1:a:a _:U:U',
  ],
  [
    'the user moves a row past a new one',
    '1:a:a 2:a:a',
    '2:a:a _:U:U 1:a:a',
    '1:S:a 2:a:a',
    '2:a:a _:U:U 1:S:a',
  ],
  ['both add', '1:a:a', '1:a:a _:U:U', '1:a:a 2:S:S', '1:a:a _:U:U 2:S:S'],
  ["a new row starts like someone else's", '', '_:Anna:U', '5:Ann:U', '_:Anna:U 5:Ann:U'],
  ['rows with no key go by position', '-:a:a -:b:b', '-:a:a -:U:b', '-:S:a -:b:S', '-:S:a -:U:S'],
  ['rows with no key are followed as they move', '-:a:a -:b:b', '-:b:b', '-:a:a -:b:S', '-:b:S'],
  [
    'rows with no key are found where the server moves them',
    '-:a:a -:b:b',
    '-:a:U -:b:b',
    '-:z:z -:a:a -:b:b',
    '-:z:z -:a:U -:b:b',
  ],
])('keepEdits when %s', (_, initialText, currentText, next, expected) => {
  const initial = table(initialText);
  // As in a form, a row that was not edited is the same object.
  const current = table(currentText).map(
    (row) => initial.find((old) => JSON.stringify(old) === JSON.stringify(row)) ?? row,
  );
  expect(merged(initial, current, table(next))).toEqual(table(expected));
});

test('keepEdits follows rowKey, merges a list of choices, and takes a missing parent as one value', () => {
  const [a, b] = [
    { sku: 'a', n: 1 },
    { sku: 'b', n: 1 },
  ];
  expect(merged([a, b], [{ ...a, n: 2 }, b], [b, a], { rowKey: 'sku' })).toEqual([
    b,
    { ...a, n: 2 },
  ]);
  expect(
    merged(
      [a, b],
      [{ ...a, n: 2 }, b],
      [
        { ...b, n: 3 },
        { ...a, m: 1 },
      ],
      { rowKey: { it: 'sku' } },
    ),
  ).toEqual([
    { ...b, n: 3 },
    { ...a, n: 2, m: 1 },
  ]);
  expect(merged(['a', 'b'], ['b'], ['a', 'c'])).toEqual(['c']);
  expect(merged(['a'], ['a', 'mine'], ['a', 'theirs'])).toEqual(['a', 'mine', 'theirs']);
  expect(merged({ n: 1 }, { n: 2 }, null)).toEqual({ n: 2 });
  expect(merged({ n: 1 }, null, { n: 2 })).toBeNull();
});

test('a row that the server moves to another list takes my edit along', () => {
  const survey = (first, second) => [
    { id: 1, questions: table(first) },
    { id: 2, questions: table(second) },
  ];
  expect(merged(survey('11:a:a', ''), survey('11:U:a', ''), survey('', '11:a:S'))).toEqual(
    survey('', '11:U:S'),
  );
});

test('a new row that was submitted becomes the saved one, though the user has typed on', async () => {
  const { form } = mountStore({ defaultValues: { it: table('1:a:a') } }, () => null);
  act(() => form.array.append('it', table('_:U:U')[0]));
  await act(() => form.handleSubmit(() => undefined)());
  act(() => void form.setValue('it[1].a', 'Ux'));
  act(() => form.reset({ it: table('1:a:a 2:U:U') }, KEEP));
  expect(form.getValue('it')).toEqual(table('1:a:a 2:Ux:U'));
});

test('a row keeps its element, its focus and its error as new data moves it', () => {
  const { form, at } = mountStore(
    { defaultValues: { rows: table('1:a:a 2:b:b') } },
    ({ form, rows, text }) => rows(form.field('rows'), (row) => text(row.focus('a'))),
  );
  const element = input('rows[1].a');
  act(() => element.focus());
  type('rows[1].a', 'mine');
  act(() => form.setErrors({ 'rows[1].a': 'Taken' }));
  act(() => form.reset({ rows: table('3:c:c 1:a:a 2:S:S') }, KEEP));
  expect([document.activeElement, input('rows[2].a')]).toEqual([element, element]);
  expect(at('rows[2].a')).toMatchObject({ value: 'mine', error: 'Taken' });
});

test('keepEdits agrees with a merge of cells by id', () => {
  const cell = fc.constantFrom('x', 'y', 'z');
  const rows = fc.uniqueArray(
    fc.record({ id: fc.nat(5), a: cell, b: cell }, { noNullPrototype: true }),
    { selector: (row) => row.id },
  );
  forAll(
    fc.tuple(rows, rows, rows),
    ([initial, current, next]) => {
      const expected = [0, 1, 2, 3, 4, 5].flatMap((id) => {
        const [old, mine, theirs] = [initial, current, next].map((list) =>
          list.find((row) => row.id === id),
        );
        if (!mine) return theirs && (theirs.a !== old?.a || theirs.b !== old?.b) ? theirs : [];
        const isEdited = (key) => mine[key] !== old?.[key];
        if (!theirs) return ['a', 'b'].some(isEdited) ? mine : [];
        return { id, a: (isEdited('a') ? mine : theirs).a, b: (isEdited('b') ? mine : theirs).b };
      });
      expect([...merged(initial, current, next)].sort((a, b) => a.id - b.id)).toEqual(expected);
    },
    300,
  );
});

test('resetField gives a row its own default wherever it stands, and a new row has none', () => {
  const { form } = mountStore({ defaultValues: { rows: table('1:a:a 2:b:b') } }, () => null);
  act(() => void form.setValue('rows', table('2:U:U 1:U:U 3:U:U')));
  act(() => ['rows[0]', 'rows[1].a', 'rows[2]', 'rows[2].a'].forEach(form.resetField));
  expect(form.getValue('rows')).toEqual(table('2:b:b 1:a:U 3:U:U'));
});

test('resetField validates those that depend on the field, and not the field', async () => {
  const resolver = ({ a, b }) => ({
    a: a.length < 3 ? 'Short' : undefined,
    b: a === b ? undefined : 'Differs',
  });
  const { form, at } = mountStore(
    { defaultValues: { a: '', b: '' }, resolver, mode: 'onChange', debounce: 1 },
    ({ form, text }) => (
      <>
        {text(form.field('a'))}
        {text(form.field('b'), { deps: [form.field('a')] })}
      </>
    ),
  );
  type('b', 'x');
  await act(() => form.setValue('a', 'x'));
  type('a', 'xy');
  type('a', 'x');
  act(() => form.resetField('a'));
  await act(() => form.setValue('b', 'x'));
  expect([at('a').error, at('b').error]).toEqual([undefined, 'Differs']);
});

test('keepEdits keeps an error of the whole that still holds', () => {
  const resolver = ({ a, b }) => (a > b ? { type: 'order', message: 'Too late' } : {});
  const { form, at } = mountStore(
    { defaultValues: { a: 1, b: 2 }, resolver, mode: 'onChange' },
    () => null,
  );
  act(() => void form.setValue('a', 5));
  act(() => form.reset({ a: 1, b: 3 }, KEEP));
  expect(at('state').errors.root.message).toBe('Too late');
  act(() => form.reset({ a: 1, b: 9 }, KEEP));
  expect(at('state').isValid).toBe(true);
});

test('a row that a reset drops leaves no trace of its error', async () => {
  const { form, at } = mountStore({ defaultValues: { tags: [] } }, ({ form, rows, text }) =>
    rows(form.field('tags'), text),
  );
  act(() => form.array.append('tags', 'a'));
  act(() => form.setErrors({ 'tags[0]': 'Short' }));
  await act(async () => form.reset());
  await act(async () => undefined);
  expect(at('state').hadError).toBe(false);
});
