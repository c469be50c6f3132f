import { OpticError } from '@optics/core';
import { deepFreeze, thrownBy, times } from '@optics/testing';
import { describe, expect, test } from 'vitest';
import { beginSave } from '../../src/index.js';
import { createForm } from '../engine/support.js';
import { workOf } from '../support/work.js';

const KEEP = { keepEdits: true };
const row = (id, name = String(id)) => ({ id, name });
const board = (...lists) => ({ lists: lists.map((rows, id) => ({ id, rows })) });

function sent(defaults, values) {
  const form = createForm(deepFreeze(defaults));
  form.field('').set(deepFreeze(values));
  return { form, save: beginSave(form) };
}

describe('rename', () => {
  test('replaces an id that is text wherever it stands, in the history too', () => {
    const { form, save } = sent(
      { rows: [], start: null },
      { rows: [row('tmp-1', 'a')], start: 'tmp-1' },
    );
    form.batch(() =>
      form.array.append('rows', { ...row('tmp-2', 'b'), after: new Set(['tmp-1']) }),
    );
    form.field('rows[0].name').set('ab');
    const node = form.field('rows[0]').accessor.node();
    save.rename({ 'tmp-1': 1001 });
    save.accept({ rows: [row(1001, 'Quite another name')], start: 1001 });
    const second = { ...row('tmp-2', 'b'), after: new Set([1001]) };
    expect(form.values()).toEqual({ rows: [row(1001, 'ab'), second], start: 1001 });
    expect([form.field('rows[0]').accessor.node() === node, form.model.conflicts.open]).toEqual([
      true,
      [],
    ]);
    times(3, form.undo);
    times(3, form.redo);
    expect(form.values()).toEqual({ rows: [row(1001, 'ab'), second], start: 1001 });
  });

  test('replaces a number only as the id of a new row, and needs no answer', () => {
    const other = { rows: [], tags: [row(3)], count: 3, code: '3' };
    const { form, save } = sent(other, { ...other, rows: [row(3, 'a')] });
    save.rename({ 3: 1001 });
    save.accept();
    expect([form.values(), form.model.isDirty]).toEqual([
      { ...other, rows: [row(1001, 'a')] },
      false,
    ]);
  });

  test('gives its id to a row that comes back by an undo', () => {
    const { form, save } = sent({ rows: [] }, { rows: [row('tmp', 'a')] });
    form.array.remove('rows', 0);
    save.rename({ tmp: 7 });
    save.accept({ rows: [row(7, 'a')] });
    expect(form.values().rows).toEqual([]);
    form.undo();
    expect(form.values().rows).toEqual([row(7, 'a')]);
  });

  test('ends all guessing', () => {
    const { form, save } = sent({ rows: [] }, { rows: [row('tmp', 'a')] });
    form.field('rows[0].name').set('ab');
    save.rename({});
    save.accept({ rows: [row(7, 'a')] });
    expect(form.values().rows).toEqual([row('tmp', 'ab'), row(7, 'a')]);
  });

  test('makes one row of two, where a refetch has brought the saved one unrecognised', () => {
    const { form, save } = sent({ rows: [] }, { rows: [{ ...row('tmp', 'a'), n: 0, m: 0 }] });
    const saved = { rows: [{ ...row(7, 'Item a'), n: 0, m: 0 }] };
    form.reset(saved, KEEP);
    form.field('rows[0].n').set(1);
    form.field('rows[1].m').set(2);
    save.rename({ tmp: 7 });
    save.accept(saved);
    expect(form.values().rows).toEqual([{ ...row(7, 'Item a'), n: 1, m: 2 }]);
  });

  test.each([[undefined], [[7]], [{ tmp: null }], [new Map()]])(
    'refuses %o, and changes nothing',
    (ids) => {
      const { form, save } = sent({ rows: [] }, { rows: [row('tmp')] });
      expect(thrownBy(() => save.rename(ids))).toBeInstanceOf(OpticError);
      expect(form.values().rows).toEqual([row('tmp')]);
    },
  );
});

describe.each([null, 'tmp'])('without rename, a row with the id %j', (id) => {
  test.each(['What’s', 'Question 1'])('that the server calls %s is one row', (name) => {
    const { form, save } = sent({ rows: [] }, { rows: [row(id, "What's")] });
    form.field('rows[0].name').set("What's new");
    save.accept({ rows: [row(7, name)] });
    expect(form.values().rows).toEqual([row(7, "What's new")]);
  });

  test('is not paired in order unless as many are left on both sides', () => {
    const { form, save } = sent({ rows: [] }, { rows: [row(id, 'Ann')] });
    form.field('rows[0].name').set('Anna');
    save.accept({ rows: [row(7, 'Anna B'), row(8, 'Bo')] });
    expect(form.values().rows).toEqual([row(id, 'Anna'), row(7, 'Anna B'), row(8, 'Bo')]);
  });

  test.each([
    ['succeeded', () => undefined, [row(7, 'ab')]],
    ['threw', () => Promise.reject(new Error('Offline')), [row(id, 'ab'), row(7, 'Item')]],
  ])(
    'is paired in order with a refetch only if its submit succeeded: it %s',
    async (_, handler, rows) => {
      const form = createForm({ rows: [] });
      form.array.append('rows', row(id, 'a'));
      await form
        .handleSubmit(handler)()
        .catch(() => undefined);
      form.field('rows[0].name').set('ab');
      form.reset({ rows: [row(7, 'Item')] }, KEEP);
      expect(form.values().rows).toEqual(rows);
    },
  );

  test.each([
    [
      'by list operations',
      (form) =>
        form.batch(() => {
          const moved = form.field('lists[0].rows[0]').get();
          form.array.remove('lists[0].rows', 0);
          form.array.append('lists[1].rows', moved);
        }),
    ],
    [
      'by one write',
      (form) =>
        form.field('lists').update(([a, b]) => [
          { ...a, rows: [] },
          { ...b, rows: a.rows },
        ]),
    ],
  ])('takes its id when it is moved to another list during its save, %s', (_, move) => {
    const { form, save } = sent(board([], []), board([row(id, 'a')], []));
    move(form);
    form.field('lists[1].rows[0].name').set('ab');
    save.accept(board([{ ...row(7, 'a'), at: 1 }], []));
    const saved = (name) => ({ ...row(7, name), at: 1 });
    expect([form.values(), form.model.conflicts.open]).toEqual([board([], [saved('ab')]), []]);
    times(2, form.undo);
    expect(form.values()).toEqual(board([saved('a')], []));
  });

  test.each([
    ['an answer', (_form, save, saved) => save.accept(saved)],
    ['a refetch', (form, _save, saved) => form.reset(saved, KEEP)],
  ])('that is removed during its save comes back by an undo with the id from %s', (_, answer) => {
    const { form, save } = sent({ rows: [] }, { rows: [row(id, 'a'), row(id, 'b')] });
    form.array.remove('rows', 0);
    const saved = { rows: [row(7, 'a'), row(8, 'b')] };
    answer(form, save, saved);
    expect(form.values().rows).toEqual([row(8, 'b')]);
    form.undo();
    expect(form.values()).toEqual(saved);
    form.undo();
    expect(form.values().rows).toEqual([]);
  });

  test('keeps the id that one save gave it when the next is answered', () => {
    const { form, save } = sent({ rows: [], revision: 1 }, { rows: [row(id, 'a')], revision: 1 });
    form.field('rows[0].name').set('ab');
    const second = beginSave(form);
    save.accept({ rows: [row(7, 'a')], revision: 2 });
    form.field('rows[0].name').set('abc');
    second.accept({ rows: [row(7, 'ab')], revision: 3 });
    expect([form.values(), form.model.conflicts.open]).toEqual([
      { rows: [row(7, 'abc')], revision: 3 },
      [],
    ]);
  });
});

test('a row that I have moved to another list is not taken for a new one', () => {
  const { form, save } = sent(board([row(1)], []), board([], [row(1)]));
  form.field('lists[1].rows[0].name').set('mine');
  save.accept(board([], [row(9, 'theirs')]));
  expect(form.values().lists[1].rows).toEqual([row(1, 'mine'), row(9, 'theirs')]);
});

test("a row that is removed during a save stays away if the server renumbers it, and not for someone's edit", () => {
  const rows = (...ids) => ids.map((id, position) => ({ ...row(id), position }));
  for (const [name, left] of [
    ['2', [3]],
    ['theirs', [2, 3]],
  ]) {
    const { form, save } = sent({ rows: rows(1, 2, 3) }, { rows: rows(1, 2, 3).slice(1) });
    form.array.remove('rows', 0);
    save.accept({ rows: rows(2, 3).with(0, { id: 2, name, position: 0 }) });
    expect(form.values().rows.map(({ id }) => id)).toEqual(left);
  }
});

test('a new row is undone, though each save stamps a field that it came with', () => {
  const form = createForm({ rows: [] });
  form.array.append('rows', { id: null, name: '', at: null });
  beginSave(form).accept({ rows: [{ id: 1, name: '', at: 'noon' }] });
  form.field('rows[0].name').set('a');
  beginSave(form).accept({ rows: [{ id: 1, name: 'a', at: 'dusk' }] });
  times(2, form.undo);
  expect(form.values().rows).toEqual([]);
});

test('a refetch during a save is not taken for my edit', () => {
  const { form, save } = sent({ a: 0, b: 0 }, { a: 1, b: 0 });
  form.reset({ a: 0, b: 5 }, KEEP);
  save.accept({ a: 1, b: 6 });
  expect([form.values(), form.model.isDirty]).toEqual([{ a: 1, b: 6 }, false]);
});

test.each([
  ['with no id', (n) => row(null, `n${n}`), (it) => it],
  ['that are all alike', () => ({ name: '' }), (it) => it],
  [
    'that the server rewrites',
    (n) => row(null, `n${n}`),
    (it) => ({ ...it, name: `Item ${it.name}` }),
  ],
  [
    'each with keys of its own',
    (n) => ({ [`k${n}`]: 'a' }),
    (it) => ({ ...it, [Object.keys(it)[0]]: 'b' }),
  ],
  ['that are renamed', (n) => row(`tmp-${n}`, 'a'), (it) => it],
])('saving many new rows %s takes linear work', async (kind, make, store) => {
  async function work(count) {
    const { form, save } = sent({ rows: [] }, { rows: times(count, make) });
    const saved = { rows: save.values.rows.map((it, id) => ({ ...store(it), id })) };
    const ids = Object.fromEntries(times(count, (n) => [`tmp-${n}`, n]));
    const total = await workOf(() => {
      if (kind.includes('renamed')) save.rename(ids);
      save.accept(saved);
    });
    expect(form.values()).toEqual(saved);
    return total;
  }
  expect(await work(1_200)).toBeLessThan((await work(300)) * 4.5);
});
