import { deepFreeze, forAll } from '@optics/testing';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { beginSave } from '../../src/index.js';
import { BOTH_HOOKS, mountWith } from '../support/both-hooks.js';
import { input, mountStore, type } from '../support/helpers.js';

const row = (id, name = String(id)) => ({ id, name });

function table(rows, options = {}) {
  const mounted = mountStore(
    { defaultValues: deepFreeze({ rows }), ...options },
    ({ form, rows, text }) => rows(form.field('rows'), (field) => text(field.prop('name'))),
  );
  const { form, at } = mounted;
  return {
    ...mounted,
    rows: () => form.getValue('rows'),
    errors: () => form.getValue('rows').map((_, index) => at(`rows[${index}].name`).error),
  };
}

describe.each(BOTH_HOOKS)('%s', (_, Owner) => {
  test('an edit during a save stays, even one back to the old value', () => {
    const { form, values, state } = mountWith(Owner, {
      defaultValues: { name: 'Tern', port: 'Oban' },
    });
    type('name', 'Skua');
    type('port', 'Wick ');
    const save = beginSave(form);
    expect([save.defaults.name, save.values.name]).toEqual(['Tern', 'Skua']);
    type('name', 'Tern');
    act(() => save.accept({ name: 'Skua', port: 'Wick' }));
    expect(values()).toEqual({ name: 'Tern', port: 'Wick' });
    expect(form.getChanges()).toEqual({ name: 'Tern' });

    act(() => beginSave(form).accept());
    expect(state().isDirty).toBe(false);
  });

  test('a refusal fails the submit, though its only error is out of date', async () => {
    const { form, shown, state } = mountWith(Owner, { defaultValues: { name: 'Tern' } });
    await act(async () =>
      form.handleSubmit(async () => {
        const save = beginSave(form);
        await form.setValue('name', 'Skua');
        save.refuse({ name: 'Taken' });
      })(),
    );
    expect([shown(), state().isSubmitSuccessful]).toEqual(['', false]);
  });
});

test.each(['draft', -1, '', null, undefined])(
  'a new row with the id %j becomes the saved one',
  (id) => {
    const { form, rows } = table([row('a')]);
    act(() => form.array.append('rows', { id, name: 'new ' }));
    const element = input('rows[1].name');
    act(() => element.focus());
    const save = beginSave(form);
    type('rows[1].name', 'other');
    act(() => form.array.move('rows', 1, 0));
    act(() => save.accept({ rows: [row('a'), row('s1', 'new')] }));
    expect(rows()).toEqual([row('s1', 'other'), row('a')]);
    expect([input('rows[0].name'), document.activeElement]).toEqual([element, element]);
  },
);

describe.each([
  ['a hole', () => Object.assign([], { 1: row('a') })],
  ['null', () => [null, row('a')]],
])('a list with %s among its rows', (_, createRows) => {
  test.each([
    ['an answer', (save, _form, saved) => save.accept(saved)],
    ['a refetch', (_save, form, saved) => form.reset(saved, { keepEdits: true })],
  ])('gets its new row once from %s', (_name, answer) => {
    const { form } = mountStore({ defaultValues: { rows: createRows() } }, () => null);
    act(() => form.array.append('rows', { id: 'draft', name: 'new' }));
    const save = beginSave(form);
    act(() => void form.setValue('rows[2].name', 'newer'));
    act(() => answer(save, form, { rows: [null, row('a'), row('s1', 'new')] }));
    expect(form.getValue('rows')).toEqual([null, row('a'), row('s1', 'newer')]);
    act(form.undo);
    expect(form.getValue('rows').at(-1)).toEqual(row('s1', 'new'));
  });
});

test("new rows are told from someone else's by their values, at any depth", () => {
  const { form } = mountStore({ defaultValues: { legs: [] }, rowKey: 'ref' }, () => null);
  const leg = (ref, stop, to) => ({ ref, stops: [{ ref: stop, to }] });
  act(() => void form.setValue('legs', [leg('t1', 't2', 'Oban')]));
  const save = beginSave(form);
  act(() => void form.setValue('legs[0].stops[0].to', 'Wick'));
  act(() => save.accept({ legs: [leg(1, 2, 'Oban')] }));
  expect(form.getValue('legs')).toEqual([leg(1, 2, 'Wick')]);
  cleanup();

  const flat = table([]);
  act(() => flat.form.array.append('rows', row('draft', 'mine')));
  const second = beginSave(flat.form);
  type('rows[0].name', 'mine too');
  act(() => second.accept({ rows: [row(8, 'theirs'), row(9, 'mine')] }));
  expect(flat.rows()).toEqual([row(8, 'theirs'), row(9, 'mine too')]);
});

test("a row that the server removed does not take the id of someone else's", () => {
  const { form, rows } = table([row('a')]);
  const save = beginSave(form);
  type('rows[0].name', 'mine');
  act(() => save.accept({ rows: [row('x')] }));
  expect(rows()).toEqual([row('a', 'mine'), row('x')]);
});

test('a removal that is undone during the save, and a new row that is removed, stay so', () => {
  const { form, rows } = table([row('a'), row('b')]);
  act(() => form.array.append('rows', row('draft')));
  act(() => form.array.remove('rows', 0));
  const save = beginSave(form);
  act(() => form.undo());
  act(() => form.array.remove('rows', 2));
  act(() => save.accept({ rows: [row('b'), row('s1', 'draft')] }));
  expect(rows()).toEqual([row('a'), row('b')]);
});

test('a row that is removed during its save stays away, whatever the server has stamped on it', () => {
  const { form, rows } = table([row('a'), row('b')]);
  type('rows[0].name', 'mine');
  const save = beginSave(form);
  act(() => form.array.remove('rows', 0));
  act(() => save.accept({ rows: [{ ...row('a', 'mine'), savedAt: 5 }, row('b')] }));
  expect(rows()).toEqual([row('b')]);
});

test('an edit stays with its new row when the server trims, sorts, rounds and adds', () => {
  const { form, rows } = table([]);
  const drafts = [{ ...row('t1', 'Zinc '), price: 1.005, note: null }, row('t2', ' apple')];
  act(() => void form.setValue('rows', drafts));
  const save = beginSave(form);
  act(() => void form.setValue('rows[0].price', 99));
  const zinc = { ...row(3, 'Zinc'), price: 1.01, note: '' };
  act(() => save.accept({ rows: [row(1, 'Apple'), row(2, 'Theirs'), zinc] }));
  expect(rows()).toEqual([row(1, 'Apple'), row(2, 'Theirs'), { ...zinc, price: 99 }]);
});

test("a blank row that the server drops is not taken for someone else's", () => {
  const { form, rows } = table([]);
  act(() => form.array.append('rows', { ...row('draft', ''), price: 0 }));
  const save = beginSave(form);
  type('rows[0].name', 'mine');
  act(() => save.accept({ rows: [{ ...row(1, 'theirs'), price: 0 }] }));
  expect(rows().map(({ id, name }) => [id, name])).toEqual([
    ['draft', 'mine'],
    [1, 'theirs'],
  ]);
});

test('matching new rows takes linear work', () => {
  function reads(count) {
    const { form } = mountStore({ defaultValues: { rows: [] } }, () => null);
    const drafts = Array.from({ length: count }, (_, n) => row(`t${n}`, `${n} `));
    act(() => void form.setValue('rows', drafts));
    let total = 0;
    const saved = drafts.map((_, n) => ({
      id: n,
      get name() {
        total++;
        return `${n}`;
      },
    }));
    act(() => beginSave(form).accept({ rows: saved.toReversed() }));
    cleanup();
    return total;
  }
  expect(reads(800)).toBeLessThan(reads(200) * 5);
});

test('a server that trims does not take the space that is being typed', () => {
  const { form, rows } = table([row('a'), row('b')]);
  type('rows[1].name', 'left ');
  act(() => input('rows[0].name').focus());
  type('rows[0].name', 'big ');
  act(() => beginSave(form).accept({ rows: [row('a', 'big'), row('b', 'left')] }));
  expect(rows()).toEqual([row('a', 'big '), row('b', 'left')]);
});

test('a refetch that brings the saved row first does not double it', () => {
  const { form, rows } = table([row('a')]);
  act(() => form.array.append('rows', row('draft', 'new')));
  const save = beginSave(form);
  const saved = { rows: [row('a'), row('s1', 'new')] };
  act(() => form.reset(saved, { keepEdits: true }));
  act(() => save.accept(saved));
  expect(rows()).toEqual(saved.rows);
});

test('an answer is dropped after a reset, or after that of a later save', () => {
  const { form, rows, errors } = table([row('a')]);
  const [first, second] = [beginSave(form), beginSave(form)];
  act(() => second.accept({ rows: [row('a', 'second')] }));
  act(() => first.accept({ rows: [row('a', 'first')] }));
  expect(rows()).toEqual([row('a', 'second')]);

  const third = beginSave(form);
  act(() => form.reset({ rows: [row('a', 'second'), row('z')] }));
  act(() => third.refuse({ 'rows[0].name': 'Taken' }));
  act(() => third.accept({ rows: [] }));
  expect(errors()).toEqual([undefined, undefined]);
});

test('errors follow their rows, and spare what was corrected or removed', () => {
  const { form, errors, at } = table(
    [...'abcd'].map((id) => row(id)),
    { shouldFocusError: true },
  );
  const save = beginSave(form);
  act(() => form.array.remove('rows', 0));
  type('rows[1].name', 'fixed');
  act(() =>
    save.refuse({ root: 'Not saved', rows: [{ name: 'A' }, { name: 'B' }], 'rows.2.name': 'C' }),
  );
  expect(errors()).toEqual(['B', undefined, undefined]);
  expect(at('state').errors.root.message).toBe('Not saved');
  expect(document.activeElement).toBe(input('rows[0].name'));
});

test('anything but a form is refused', () => {
  expect(() => beginSave({})).toThrow('beginSave expected the result of useForm or useFormStore');
});

test('whatever is done during a save, the form ends as the user left it, with the saved ids', () => {
  const edits = fc.array(
    fc.tuple(fc.constantFrom('add', 'remove', 'move', 'name'), fc.nat(), fc.nat(2)),
    {
      maxLength: 6,
    },
  );
  forAll(fc.tuple(edits, edits), ([before, during]) => {
    const { form } = mountStore(
      { defaultValues: { rows: [...'abc'].map((id) => row(id)) } },
      () => null,
    );
    let drafts = 0;
    const play = ([kind, at, other]) => {
      const { length } = form.getValue('rows');
      if (kind === 'add')
        form.array.insert('rows', at % (length + 1), row(`draft${drafts++}`, `${other}`));
      else if (length === 0) return;
      else if (kind === 'remove') form.array.remove('rows', at % length);
      else if (kind === 'move') form.array.move('rows', at % length, other % length);
      else void form.setValue(`rows[${at % length}].name`, 'abc'[other]);
    };
    act(() => before.forEach(play));
    const save = beginSave(form);
    const sent = new Set(save.values.rows.map(({ id }) => id));
    const stored = (rows) =>
      rows.map((it) => (sent.has(it.id) ? { ...it, id: it.id.replace('draft', 'saved') } : it));
    act(() => during.forEach(play));
    const expected = stored(form.getValue('rows'));
    act(() => save.accept({ rows: stored(save.values.rows) }));
    expect(form.getValue('rows')).toEqual(expected);
    cleanup();
  });
});
