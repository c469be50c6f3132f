import { batch } from '@optics/core/store';
import { deepFreeze, forAll, times } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { workOf } from '../support/work.js';
import { createForm, dirty, rowsOf } from './support.js';

describe.each([
  ['with ids', (name, id) => ({ id, name })],
  ['with no ids', (name) => ({ name })],
])('a row %s', (_, rowOf) => {
  const defaults = deepFreeze({ crew: ['Bow', 'Two', 'Stroke'].map(rowOf) });
  const dirtyRows = (form) => rowsOf(form.field('crew')).map(dirty);

  test('is not dirty for having moved, though its list is', () => {
    const form = createForm(defaults);
    form.array.remove('crew', 0);
    expect([dirtyRows(form), dirty(form.field('crew'))]).toEqual([[false, false], true]);
    form.array.swap('crew', 0, 1);
    expect([dirtyRows(form), form.model.isDirty]).toEqual([[false, false], true]);
  });

  test('makes no step to undo when its clean list is reset', () => {
    const form = createForm(defaults);
    form.array.remove('crew', 0);
    form.undo();
    form.resetField('crew');
    expect([form.model.history.canUndo, form.model.history.canRedo]).toEqual([false, true]);
  });

  test('is clean after a reset of a list that was edited back to its default', () => {
    const form = createForm(defaults);
    form.array.swap('crew', 0, 1);
    for (const index of [0, 1])
      for (const [key, part] of Object.entries(defaults.crew[index]))
        form.field(`crew[${index}].${key}`).set(part);
    form.resetField('crew');
    expect(dirtyRows(form)).toEqual([false, false, false]);
  });

  test('is dirty when it is new, even if it equals another', () => {
    const form = createForm(defaults);
    form.array.prepend('crew', defaults.crew[0]);
    expect(dirtyRows(form)).toEqual([true, false, false, false]);
  });

  test('gets its own default from a reset, after a move and an edit', () => {
    const form = createForm(defaults);
    form.array.move('crew', 2, 0);
    form.field('crew[0].name').set('Two');
    expect(dirtyRows(form)).toEqual([true, false, false]);
    form.field('crew[0]').reset();
    expect(form.values().crew[0]).toBe(defaults.crew[2]);
  });

  test('keeps its default through a write of the whole list', () => {
    const form = createForm(defaults);
    form.field('crew[2].name').set('Eight');
    form.field('crew').update((crew) => crew.slice(1).reverse());
    expect(dirtyRows(form)).toEqual([true, false]);
    form.field('crew[0].name').reset();
    expect(form.values().crew[0].name).toBe('Stroke');
  });

  test('gets its default back when it is taken out and put in again', () => {
    const form = createForm(defaults);
    form.array.remove('crew', 0);
    form.array.append('crew', { ...defaults.crew[0] });
    expect(dirtyRows(form)).toEqual([false, false, false]);
  });

  test('is clean after its list has been reset, and after a save', () => {
    const form = createForm(defaults);
    form.array.remove('crew', 1);
    form.array.append('crew', rowOf('Cox', 9));
    form.field('crew').reset();
    expect(dirtyRows(form)).toEqual([false, false, false]);
    form.undo();
    expect(dirtyRows(form)).toEqual([false, false, true]);
    form.reset(structuredClone(form.values()), { keepEdits: false });
    expect(dirtyRows(form)).toEqual([false, false, false]);
  });
});

test('a row that takes the position of one with another id does not get its default', () => {
  const form = createForm({ crew: [{ id: 1, name: 'Bow' }] });
  const [row] = rowsOf(form.field('crew'));
  form.field('crew').set([{ id: 2, name: 'Cox' }]);
  row.prop('name').reset();
  expect([row.get(), dirty(row.prop('name'))]).toEqual([{ id: 2, name: 'Cox' }, true]);
  form.undo();
  expect(dirty(row)).toBe(false);
});

test('a row keeps its default while the user edits the property that names it', () => {
  const form = createForm({ parts: [{ sku: 'A', count: 1 }] }, { rowKey: 'sku' });
  const [row] = rowsOf(form.field('parts'));
  row.prop('sku').set('B');
  expect([dirty(row.prop('sku')), dirty(row.prop('count'))]).toEqual([true, false]);
});

test('a refetch gives each row the new default with its id', () => {
  const form = createForm({ crew: [{ id: 1, name: 'Bow' }] });
  form.field('crew[0].name').set('Mine');
  const crew = [
    { id: 2, name: 'Cox' },
    { id: 1, name: 'Theirs' },
  ];
  form.reset({ crew }, { keepEdits: true });
  expect(rowsOf(form.field('crew')).map(dirty)).toEqual([false, true]);
  form.field('crew[1].name').reset();
  expect(form.values()).toEqual({ crew });
});

test('the rows of a list in a moved row follow too', () => {
  const form = createForm({ boats: [{ oars: [1, 2] }, { oars: [3, 4] }] });
  form.array.swap('boats', 0, 1);
  form.array.remove('boats[0].oars', 0);
  expect(rowsOf(form.field('boats[0].oars')).map(dirty)).toEqual([false]);
});

test.each([
  ['is missing', {}, 'crew'],
  ['lies in a Map', { boats: new Map([['tern', { crew: [] }]]) }, 'boats.tern.crew'],
])('the operations work on a list that %s, and can be undone', (_, defaults, path) => {
  const form = createForm(defaults);
  ['a', 'b', 'c'].forEach((name) => form.array.append(path, name));
  const [first] = rowsOf(form.field(path));
  form.array.move(path, 0, 2);
  first.set('A');
  expect(form.field(path).get()).toEqual(['b', 'c', 'A']);
  times(5, form.undo);
  expect(form.values()).toStrictEqual(defaults);
});

test('one object that is added again and again makes rows that differ by identity', () => {
  const form = createForm({ crew: [] });
  const blank = { name: '' };
  batch(() => times(3, () => form.array.append('crew', blank)));
  expect([form.values().crew[0] === blank, new Set(form.values().crew).size]).toEqual([true, 3]);
});

/** Each changes the real form, and gives the rows that it should leave. */
const ACTIONS = {
  insert(form, rows, a, _, row) {
    form.array.insert('rows', a % (rows.length + 1), row);
    return rows.toSpliced(a % (rows.length + 1), 0, row);
  },
  remove(form, rows, a) {
    form.field(`rows[${a % rows.length}]`).remove();
    return rows.toSpliced(a % rows.length, 1);
  },
  swap(form, rows, a, b) {
    const [i, j] = [a % rows.length, b % rows.length];
    form.array.swap('rows', i, j);
    return rows.with(i, rows[j]).with(j, rows[i]);
  },
  move(form, rows, a, b) {
    const [i, j] = [a % rows.length, b % rows.length];
    form.array.move('rows', i, j);
    return rows.toSpliced(i, 1).toSpliced(j, 0, rows[i]);
  },
  edit(form, rows, a, b) {
    const index = a % rows.length;
    form.field(`rows[${index}].n`).set(b % 2);
    return rows.with(index, { ...rows[index], n: b % 2 });
  },
  rotateWhole(form, rows, a) {
    const next = [...rows.slice(a % rows.length), ...rows.slice(0, a % rows.length)];
    form.field('rows').set(structuredClone(next));
    return next;
  },
};

const action = fc.tuple(fc.constantFrom(...Object.keys(ACTIONS)), fc.nat(9), fc.nat(9));
const batches = fc.array(fc.array(action, { minLength: 1, maxLength: 4 }), { maxLength: 12 });

test('batches of operations agree with a plain list, forwards and backwards', () =>
  forAll(fc.tuple(batches, fc.boolean()), ([sequence, isRefetched]) => {
    const defaults = deepFreeze({ rows: times(4, (id) => ({ id, n: 0 })), note: '' });
    const form = createForm(defaults);
    const followers = new Map(rowsOf(form.field('rows')).map((field, id) => [id, field]));
    let second;
    form.field('rows[1].id').reflect((id) => (second = id));
    let [rows, lastId] = [defaults.rows, 3];

    function expectRows(expected) {
      // Before the values are read, so that it cannot lean on their having been put together.
      expect(form.model.isDirty).toBe(JSON.stringify(expected) !== JSON.stringify(defaults.rows));
      expect(second ?? expected[1]?.id).toBe(expected[1]?.id);
      expect(deepFreeze(form.values()).rows).toEqual(expected);
      expect(rowsOf(form.field('rows')).map(dirty)).toEqual(
        expected.map(({ id, n }) => id > 3 || n !== 0),
      );
    }

    const states = [rows];
    for (const actions of sequence) {
      const { editCount } = form.model.history;
      batch(() => {
        for (const [name, a, b] of actions)
          if (rows.length > 0 || name === 'insert')
            rows = ACTIONS[name](form, rows, a, b, { id: ++lastId, n: 0 });
      });
      if (form.model.history.editCount !== editCount) states.push(rows);
      expectRows(rows);
      rows.forEach(({ id }, index) =>
        expect(String(followers.get(id) ?? `rows[${index}]`)).toBe(`rows[${index}]`),
      );
    }

    // Other data turns the steps into snapshots. Those of which nothing is left are passed over.
    if (isRefetched) {
      form.reset({ ...defaults, note: 'new' }, { keepEdits: true });
      times(states.length, form.undo);
      expectRows(defaults.rows);
      return;
    }
    for (const state of states.toReversed().slice(1)) {
      form.undo();
      expectRows(state);
    }
    for (const state of states.slice(1)) {
      form.redo();
      expectRows(state);
    }
  }));

/** Each gets a form with `size` rows. */
const LOOPS = {
  append: (form, size) => times(size, (n) => form.array.append('rows', { n })),
  prepend: (form, size) => times(size, (n) => form.array.prepend('rows', { n })),
  'remove the first': (form, size) => times(size, () => form.array.remove('rows', 0)),
  'remove every other': (form, size) => times(size / 2, (n) => form.array.remove('rows', n)),
  'remove by the row': (form) => rowsOf(form.field('rows')).forEach((row) => row.remove()),
  'reverse by swaps': (form, size) =>
    times(size / 2, (n) => form.array.swap('rows', n, size - 1 - n)),
  'append, and edit the new row': (form, size) =>
    times(size, (n) => {
      form.array.append('rows', { n, tags: [] });
      form.field(`rows[${size + n}].n`).set(0);
      form.array.append(`rows[${size + n}].tags`, 'new');
    }),
  'add a key to each row': (form, size) =>
    times(size, (n) => form.field(`rows[${n}].home.port`).set('Oban')),
  'remove in a batch, and undo that'(form, size) {
    batch(() => times(size, () => form.array.remove('rows', 0)));
    form.undo();
  },
  'remove in a batch, and take in a refetch'(form, size) {
    batch(() => times(size - 1, () => form.array.remove('rows', 0)));
    form.reset({ ...form.model.defaults, note: 'new' }, { keepEdits: true });
  },
};

test.each(Object.entries(LOOPS))('%s in a loop is linear, and copies no list', async (_, loop) => {
  async function costOf(size) {
    const { slice, concat } = Array.prototype;
    const form = createForm({ rows: times(size, (id) => ({ id, n: 0 })) });
    form.field('note').reflect(() => undefined);
    let copied = 0;
    const counting = (copy) =>
      function (...args) {
        const result = copy.apply(this, args);
        copied += result.length;
        return result;
      };
    Object.assign(Array.prototype, { slice: counting(slice), concat: counting(concat) });
    try {
      return { work: await workOf(() => loop(form, size)), copied };
    } finally {
      Object.assign(Array.prototype, { slice, concat });
    }
  }
  const [small, large] = [await costOf(200), await costOf(800)];
  expect(large.work / small.work).toBeLessThan(4.6);
  expect(large.copied / small.copied).toBeLessThan(4.6);
});

test('a write that cannot create a parent names the whole path, and changes nothing', () => {
  const form = createForm({ crew: [{ home: 'Oban' }] });
  expect(() => form.field('crew[0].home.pier').set('North')).toThrow('crew[0].home');
  expect(form.values()).toEqual({ crew: [{ home: 'Oban' }] });
});

test.each([
  ['a row', 'crew[1]', { name: 'Cox' }],
  ['a part of one', 'crew[1].name', 'Cox'],
])('%s can be written where the last row stood before a removal', (_, path, value) => {
  const form = createForm({ crew: [{ name: 'Bow' }, { name: 'Stroke' }] });
  form.array.remove('crew', 0);
  form.field(path).set(value);
  expect(form.values()).toEqual({ crew: [{ name: 'Stroke' }, { name: 'Cox' }] });
});

test.each([
  ['a Set in another order', new Set([1, 2]), new Set([2, 1])],
  ['a key with no value', { a: 1 }, { a: 1, b: undefined }],
  ['keys in another order', { a: 1, b: 1 }, { b: 1, a: 1 }],
])('resetField takes back an edit that only looks equal: %s', (_, initial, edited) => {
  const form = createForm({ it: initial });
  form.field('it').set(edited);
  form.resetField('it');
  expect(form.values().it).toBe(initial);
});
