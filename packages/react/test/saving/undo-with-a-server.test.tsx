import { OpticError } from '@optics/core';
import { numberText } from '@optics/core/text';
import { deepFreeze, forAll, thrownBy, times } from '@optics/testing';
import { act, cleanup } from '@testing-library/react';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { beginSave } from '../../src/index.js';
import { input, mountStore, type } from '../support/helpers.js';

const KEEP = { keepEdits: true };
const row = (id, name = String(id)) => ({ id, name });

function crew(rows) {
  const mounted = mountStore(
    { defaultValues: deepFreeze({ title: 'Tern', rows }) },
    ({ form, rows, text }) => (
      <>
        {text(form.field('title'))}
        {rows(form.field('rows'), (field) => text(field.prop('name')))}
      </>
    ),
  );
  const { form } = mounted;
  return {
    ...mounted,
    undo: () => (act(() => form.undo()), form.getValue('')),
    redo: () => (act(() => form.redo()), form.getValue('')),
  };
}

test("undo survives a refetch, and leaves the server's changes alone", () => {
  const { form, undo, redo } = crew([row('a'), row('b')]);
  act(() => form.array.remove('rows', 0));
  type('rows[0].name', 'mine');
  act(() => form.reset({ title: 'Auk', rows: [row('a'), row('b'), row('c')] }, KEEP));
  const after = (...rows) => ({ title: 'Auk', rows: [...rows, row('c')] });
  expect([undo(), undo()]).toEqual([after(row('b')), after(row('a'), row('b'))]);
  expect([redo(), redo()]).toEqual([after(row('b')), after(row('b', 'mine'))]);
});

test('a step whose place a colleague has changed since is passed over', () => {
  const { form, undo, at } = crew([row('a')]);
  type('rows[0].name', 'mine');
  type('title', 'Skua');
  act(() => beginSave(form).accept());
  expect(at('state')).toMatchObject({ canUndo: true, isDirty: false, isTouched: false });
  act(() => form.reset({ title: 'Theirs', rows: [row('a', 'mine')] }, KEEP));
  expect(undo()).toEqual({ title: 'Theirs', rows: [row('a')] });
  expect(at('state')).toMatchObject({ canUndo: false, isDirty: true, isTouched: true });
});

test.each([null, 'draft'])('a new row with the id %j is undone under its saved id', (id) => {
  const { form, undo, redo } = crew([]);
  act(() => form.array.append('rows', { id, name: '' }));
  type('rows[0].name', ' Ada');
  const saved = { id: 7, name: 'Ada', savedAt: 5 };
  act(() => beginSave(form).accept({ title: 'Tern', rows: [saved] }));
  expect([undo().rows, undo().rows]).toEqual([[{ ...saved, name: '' }], []]);
  expect([redo().rows, redo().rows]).toEqual([[{ ...saved, name: '' }], [saved]]);
});

test('a new row is undone, whatever its saves have added, dropped or rounded', () => {
  const { form, undo } = crew([]);
  const accept = (saved) => act(() => beginSave(form).accept({ title: 'Tern', rows: [saved] }));
  act(() => form.array.append('rows', { ...row(null, 'Ada'), note: '', tags: [], pay: { n: 1 } }));
  const saved = { ...row(7, 'Ada'), tags: ['auto'], pay: { n: 1, unit: 'kr' } };
  accept({ ...saved, revision: 1 });
  act(() => void form.setValue('rows[0].pay.n', 1.005));
  accept({ ...saved, pay: { n: 1.01, unit: 'kr' }, revision: 2 });
  expect([undo().rows, undo().rows]).toStrictEqual([[{ ...saved, revision: 2 }], []]);
});

describe('a refetch after a submit', () => {
  function list(initial) {
    const { form } = mountStore({ defaultValues: { it: initial } }, () => null);
    return {
      form,
      set: (path, value) => act(() => void form.setValue(path, value)),
      submit: () => act(() => form.handleSubmit(() => undefined)()),
      refetch: (it) => (act(() => form.reset({ it }, KEEP)), form.getValue('it')),
    };
  }

  test('finds a row that never has an id, and only once it is there', async () => {
    const { set, submit, refetch } = list([]);
    set('it', [{ name: 'x' }]);
    await submit();
    set('it[0].name', 'xy');
    const other = { name: 'z' };
    expect(refetch([other])).toEqual([{ name: 'xy' }, other]);
    for (const at of [1, 2]) {
      expect(refetch([{ name: 'x', at }, other])).toEqual([{ name: 'xy', at }, other]);
    }
  });

  test('finds a row as an earlier submit sent it', async () => {
    const { form, set, submit, refetch } = list([]);
    set('it', [row(null, 'x')]);
    await submit();
    set('it[0].name', 'xy');
    await submit();
    set('it[0].name', 'xyz');
    act(() => beginSave(form).refuse({ root: 'No' }));
    expect([refetch([row(1, 'x')]), refetch([row(1, 'xy')])]).toEqual(
      times(2, () => [row(1, 'xyz')]),
    );
  });

  test('takes tags as the server has sorted and tidied them', async () => {
    const { set, submit, refetch } = list(['b', 'c']);
    set('it', ['b', 'c', 'A']);
    await submit();
    expect(refetch(['a', 'b', 'c'])).toEqual(['a', 'b', 'c']);
    set('it', ['a', 'b', 'c', 'd']);
    expect(refetch(['a', 'b', 'c'])).toEqual(['a', 'b', 'c', 'd']);
  });

  test('does not bring back rows that were sent and then removed', async () => {
    const { form, set, submit, refetch } = list([row('a')]);
    set('it', [row('a', 'mine'), row(null, 'new')]);
    await submit();
    act(() => form.array.clear('it'));
    expect(refetch([{ ...row('a', 'mine'), revision: 2 }, row(1, 'new')])).toEqual([]);
    expect(refetch([row(1, 'new'), row(2, 'new')])).toEqual([row(2, 'new')]);
  });
});

test('the space that a save leaves in the input is no step of its own', () => {
  const { form, undo } = crew([]);
  act(() => input('title').focus());
  type('title', 'Big ');
  act(() => beginSave(form).accept({ title: 'Big', rows: [] }));
  expect([input('title').value, undo().title]).toEqual(['Big ', 'Tern']);
});

test("a listener's answer to a refetch is no step, and a plain reset clears the steps", () => {
  const { form, undo, at } = crew([row('a')]);
  form.subscribe('title', (title) => void form.setValue('copy', title));
  type('rows[0].name', 'mine');
  act(() => form.reset({ title: 'Auk', rows: [row('a')] }, KEEP));
  expect(undo()).toEqual({ title: 'Auk', copy: 'Auk', rows: [row('a')] });
  act(() => form.reset());
  expect(at('state')).toMatchObject({ canUndo: false, canRedo: false });
});

test('text that does not parse is still a step after a refetch', () => {
  const { form } = mountStore({ defaultValues: { n: 1, m: 1 } }, ({ form, text }) =>
    text(form.field('n'), { convert: numberText('en') }),
  );
  type('n', '1x');
  act(() => form.reset({ n: 1, m: 2 }, KEEP));
  act(() => form.undo());
  expect([input('n').value, form.getValue('m')]).toEqual(['1', 2]);
});

test('three forms that edit, undo, refetch and save end alike, with each row once and every note', () => {
  const kinds = fc.constantFrom(
    'note',
    'add',
    'move',
    'remove',
    'undo',
    'refetch',
    'send',
    'answer',
  );
  const moves = fc.array(fc.tuple(fc.nat(2), kinds, fc.nat(9), fc.nat(9)), {
    maxLength: 30,
    size: 'max',
  });
  const rowsOf = (data) => data.lists.flatMap((list) => list.rows);
  forAll(moves, (all) => {
    let server = {
      lists: ['x', 'y'].map((id) => ({ id, rows: [{ id: `${id}1` }, { id: `${id}2` }] })),
    };
    const users = times(3, () => ({
      ...mountStore({ defaultValues: server }, () => null),
      save: null,
    }));
    /** A note may go only with a removal of its row, or by an undo of its writer's. */
    const notes = new Map();
    const refetch = ({ form }) => form.reset(structuredClone(server), KEEP);
    const play = ([who, kind, a, b], step) => {
      const user = users[who];
      const { form } = user;
      const path = `lists[${a % 2}].rows`;
      const rows = form.getValue(path);
      const target = rows[b % rows.length];
      if (kind === 'add') form.array.append(path, { id: `new${step}` });
      else if (kind === 'undo') {
        form.undo();
        for (const [key, note] of notes) if (note.who === who) notes.delete(key);
      } else if (kind === 'refetch' && !user.save) refetch(user);
      else if (kind === 'send' && !user.save) {
        refetch(user);
        user.save = beginSave(form);
        user.answer = server = structuredClone(user.save.values);
      } else if (kind === 'answer') {
        user.save?.accept(user.answer);
        user.save = null;
      } else if (!target) return;
      else if (kind === 'note') {
        void form.setValue(`${path}[${b % rows.length}].note${step}`, 1);
        notes.set(`note${step}`, { who, id: target.id });
      } else if (kind === 'move' || kind === 'remove') {
        form.batch(() => {
          form.array.remove(path, b % rows.length);
          if (kind === 'move') form.array.append(`lists[${b % 2}].rows`, target);
        });
        if (kind === 'remove') for (const key of Object.keys(target)) notes.delete(key);
      }
      const ids = rowsOf(form.getValue('')).map(({ id }) => id);
      expect(new Set(ids).size).toBe(ids.length);
    };
    const settling = ['answer', 'send', 'answer', 'refetch'].flatMap((kind) =>
      times(3, (who) => [who, kind, 0, 0]),
    );
    act(() => [...all, ...settling].forEach(play));
    for (const { form } of users) expect(form.getValue('')).toEqual(server);
    for (const [key, { id }] of notes)
      expect(rowsOf(server).find((it) => it.id === id)).toHaveProperty(key);
    cleanup();
  });
});

describe('deep and cyclic data', () => {
  const deep = (leaf) => times(2_500, () => 0).reduce((next) => ({ next }), leaf);
  const bottomOf = (value) => (value.next ? bottomOf(value.next) : value);
  function friends(name, count = 12) {
    const people = times(count, (id) => ({ id, name }));
    for (const person of people) person.knows = people.filter((other) => other !== person);
    return people;
  }
  function edited(initial, value) {
    const { form } = mountStore({ defaultValues: { it: initial } }, () => null);
    act(() => void form.setValue('it', value));
    return form;
  }

  test('keepEdits and a save go to any depth', () => {
    const form = edited(deep({}), deep({ a: 1 }));
    act(() => form.reset({ it: deep({ b: 1 }) }, KEEP));
    expect(bottomOf(form.getValue('it'))).toEqual({ a: 1, b: 1 });
    act(() => beginSave(form).accept({ it: deep({ c: 1 }) }));
    expect(bottomOf(form.getValue('it'))).toEqual({ c: 1 });
  });

  test('a conflict that lies so deep is refused, and nothing changes', () => {
    const form = edited(deep({ n: 'base' }), deep({ n: 'sent' }));
    const save = beginSave(form);
    const mine = deep({ n: 'mine' });
    act(() => void form.setValue('it', mine));
    const theirs = { it: deep({ n: 'theirs' }) };
    for (const takeIn of [() => form.reset(theirs, KEEP), () => save.accept(theirs)]) {
      const error = thrownBy(takeIn);
      expect(error).toBeInstanceOf(OpticError);
      expect(error.message).toContain('conflicts at most 1000 levels deep');
      expect(form.getValue('it')).toBe(mine);
    }
  });

  test('rows that refer to each other are saved', () => {
    const form = edited(friends('a'), friends('b'));
    act(() => beginSave(form).accept({ it: friends('c') }));
    expect(form.getValue('it[3].knows[5].name')).toBe('c');
  });

  test('a cycle that cannot be merged is refused, and nothing changes', () => {
    const mine = friends('b');
    const form = edited(friends('a'), mine);
    expect(thrownBy(() => form.reset({ it: friends('c') }, KEEP))).toBeInstanceOf(OpticError);
    expect([form.getValue('it') === mine, beginSave(form).defaults.it[0].name]).toEqual([
      true,
      'a',
    ]);
  });

  test('getChanges and setErrors refuse them', () => {
    const ring = (name) => {
      const it = { name };
      return Object.assign(it, { self: it });
    };
    expect(edited(ring('a'), ring('a')).getChanges()).toEqual({});
    for (const make of [ring, (name) => deep({ name })]) {
      const form = edited(make('a'), make('b'));
      expect(thrownBy(form.getChanges)).toBeInstanceOf(OpticError);
      expect(thrownBy(() => form.setErrors({ it: make('Wrong') }))).toBeInstanceOf(OpticError);
      expect(form.hasError('it')).toBe(false);
      act(() => form.setErrors({ it: 'Wrong' }));
      expect(form.hasError('it')).toBe(true);
    }
  });
});

test('a bad rowKey is refused at the first render', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  expect(() => mountStore({ defaultValues: {}, rowKey: { rows: 7 } }, () => null)).toThrow(
    OpticError,
  );
  logged.mockRestore();
});
