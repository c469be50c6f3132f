import { deepFreeze, expectCollected, times } from '@optics/testing';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { optic } from '../../index.js';
import { edit, lay, layOver, readAsServed } from '../index.js';
import { ARRAY, DICTIONARY, MAP, RECORD } from './containers.js';

const $ = optic();
const rowsOf = (count) => times(count, (id) => ({ id, n: 0 }));

/** A row that calls `onRead` whenever its id is read. */
const watchedRow = (id, onRead) => ({
  get id() {
    onRead();
    return id;
  },
  n: 0,
});

afterEach(() => void vi.restoreAllMocks());

describe('a container is copied once, until someone reads it', () => {
  const copiesOf = (type) => vi.spyOn(type, 'copy').mock.calls;

  test.each([
    ['a cell by index', (list, n) => list.using(n).using('n').set(1)],
    ['a cell by id', (list, n) => list.focus($.findBy('id', n).prop('n')).set(1)],
    ['a cell from the end', (list, n) => list.focus($.at(-1 - n).prop('n')).set(1)],
    ['a new key', (list, n) => list.focus($.at(n).prop('tags').orElse([]).entry(0)).set('new')],
    [
      'a cell behind tests',
      (list, n) => list.focus($.defined().at(n).narrow('n', 0).prop('n')).set(1),
    ],
    ['a view of a row', (list, n) => list.focus($.at(n).pick('n')).set({ n: 1 })],
    ['a row', (list, n) => list.using(n).update((row) => ({ ...row, n: 1 }))],
    ['a removal', (list, n) => list.focus($.findBy('id', n)).remove()],
    ['a new last row', (list) => list.using(list.using('length').get()).set({})],
  ])('a list, for %s', (_, write) => {
    const store = lay({ rows: rowsOf(50) });
    const list = store.using('rows');
    for (let id = 0; id < 50; id++) list.focus($.findBy('id', id)).reflect(() => undefined);
    list.using('length').reflect(() => undefined);
    const copies = copiesOf(ARRAY);
    times(20, (n) => write(list, n));
    expect(copies).toHaveLength(1);
    deepFreeze(store.get());
    times(20, (n) => write(list, 20 + n));
    expect(copies).toHaveLength(2);
  });

  test.each([
    ['a record', {}, DICTIONARY],
    ['a record with no prototype', Object.create(null), DICTIONARY],
    ['a Map', new Map(), MAP],
  ])('%s, as its entries come and go', (_, empty, type) => {
    const copies = copiesOf(type);
    const next = edit(deepFreeze(empty), (root) => {
      for (const key of ['a', 'b', 'c']) root.focus($.entry(key).orElse(0)).update((n) => n + 1);
      root.focus($.entry('a')).set(undefined);
      root.focus($.at('b')).remove();
    });
    expect([copies.length, $.each().getAll(next)]).toEqual([1, [1]]);
    expect(Object.getPrototypeOf(next)).toBe(Object.getPrototypeOf(empty));
  });

  test('a row, whichever way the writes come to it', () => {
    const copies = copiesOf(RECORD);
    edit(rowsOf(3), (root) => {
      root.focus('[2].n').set(1);
      root.using(0).remove();
      root.focus($.findBy('id', 2).prop('n')).set(2);
    });
    expect(copies).toHaveLength(1);
  });
});

describe.each([
  ['lay', lay],
  [
    'layOver',
    (state) => {
      let notify;
      return layOver({
        get: () => state,
        set: (next) => ((state = next), notify?.()),
        subscribe: (listener) => ((notify = listener), () => undefined),
      });
    },
  ],
])('%s', (_, storeOf) => {
  test('a write by id looks at no other row, though the list is read after each', () => {
    let reads = 0;
    const counted = (id) => watchedRow(id, () => reads++);
    const list = storeOf(times(500, counted));
    const cells = times(500, (id) => list.focus($.findBy('id', id).prop('n')));
    for (const focus of [list, ...cells]) focus.reflect(() => undefined);
    reads = 0;
    for (const cell of cells) cell.set(1);
    expect(reads).toBeLessThan(500 * 4);
  });

  test('the first row of an id is still found after what is no row has gone from before it', () => {
    const list = storeOf([0, null, { id: 1, n: 'first' }, { id: 1, n: 'second' }]);
    const n = list.focus($.findBy('id', 1).prop('n'));
    list.using(0).remove();
    n.get();
    list.using(0).remove();
    expect(n.get()).toBe('first');
  });

  test('a row that is itself a list or a Map may get another id from a write to any key', () => {
    const list = storeOf([['a', 'b'], new Map([['k', 1]])]);
    const heard = [];
    list.focus($.findBy(0, 'b').prop('length')).reflect((length) => heard.push(length));
    list.focus($.findBy('size', 2).at('k')).reflect((value) => heard.push(value));
    list.focus('[0][0]').remove();
    list.focus($.at(1).entry('other')).set(0);
    expect(heard).toEqual([1, 1]);
  });

  test.each([
    ['pushes', (state) => state.rows.push({ id: 'new', n: 0 })],
    ['assigns', (state) => (state.rows[30] = { id: 'new', n: 0 })],
  ])('a row is found that an updater %s, before it copies the parent', (_, mutate) => {
    const store = storeOf({ rows: rowsOf(40) });
    const n = (id) => store.focus($.prop('rows').findBy('id', id).prop('n'));
    times(40, (id) => n(id).get());
    store.update((state) => (mutate(state), { ...state }));
    n(0).set(1);
    n('new').set(2);
    expect(store.get().rows.find((row) => row.id === 'new').n).toBe(2);
  });

  test('a row is found by the id that an updater assigns, before it copies the row', () => {
    const list = storeOf(times(40, (id) => ({ id })));
    const row = (id) => list.focus($.findBy('id', id));
    times(40, (id) => row(id).using('n').set(0));
    const listener = vi.fn();
    row('saved').reflect(listener);
    times(40, () => row('saved').get());
    row(3).update((old) => ({ ...Object.assign(old, { id: 'saved' }) }));
    expect(listener.mock.calls).toEqual([[{ id: 'saved', n: 0 }]]);
  });

  test('the listeners of a row are told when its copy lacks the id', () => {
    const list = storeOf([Object.defineProperty({ a: 0, b: 0 }, 'id', { value: 1 })]);
    const row = list.focus($.findBy('id', 1));
    const listener = vi.fn();
    row.using('b').reflect(listener);
    row.using('a').set(1);
    expect(listener.mock.calls).toEqual([[undefined]]);
  });

  test.each([0, -1, 1.5])('%d is the same key of a record as its text', (key) => {
    const record = storeOf({ [key]: 'old' });
    const heard = [];
    for (const spelling of [key, `${key}`]) record.using(spelling).reflect((it) => heard.push(it));
    record.using(key).set('by number');
    record.using(`${key}`).set('by text');
    expect(heard).toEqual(['by number', 'by number', 'by text', 'by text']);
  });

  test('a listener from the end of a list hears of a write by index, and the other way round', () => {
    const list = storeOf(['a', 'b']);
    const heard = [];
    for (const last of [$.entry(-1), $.at(1)]) list.focus(last).reflect((it) => heard.push(it));
    list.using(1).set('c');
    list.focus($.entry(-1)).set('d');
    expect(heard).toEqual(['c', 'c', 'd', 'd']);
  });

  describe('a write that throws changes nothing, and the next one works', () => {
    const unreadable = {
      n: 0,
      get secret() {
        throw new Error('not to be read');
      },
    };

    test.each([
      ['in its updater', (store) => store.focus('a.n').update(() => JSON.parse('{')), 'JSON'],
      ['at data that it cannot copy', (store) => store.focus('a.day.x').set(1), 'can copy'],
      ['while it copies', (store) => store.focus('a.locked.inner.n').set(1), 'not to be read'],
    ])('%s', (__, write, message) => {
      for (const isOwned of [false, true]) {
        const locked = Object.defineProperties(
          { inner: { n: 0 } },
          Object.getOwnPropertyDescriptors(unreadable),
        );
        const store = storeOf({ a: { n: 0, day: new Date(0), locked } });
        const listener = vi.fn();
        store.focus('a.n').reflect(listener);
        store.focus('a.n').set(1);
        const before = isOwned ? undefined : store.get();
        expect(() => write(store)).toThrow(message);
        if (before) expect(store.get()).toBe(before);
        store.focus('a.n').set(2);
        expect([store.get().a.locked.inner.n, listener.mock.calls]).toEqual([0, [[1], [2]]]);
      }
    });
  });

  test("a getter that throws is its own listener's error, and the others are told", () => {
    const store = storeOf({ pot: { a: 0, b: 0 } });
    const listener = vi.fn();
    store.focus('pot.a').reflect(() => undefined);
    store.focus('pot.b').reflect(listener);
    const cracked = {
      get a() {
        throw new Error('cracked');
      },
      b: 1,
    };
    expect(() => store.using('pot').set(cracked)).toThrow('cracked');
    expect(listener.mock.calls).toEqual([[1]]);
  });
});

test('ids that no row has do not make the writes between them search the list', () => {
  let reads = 0;
  const counted = (id) => watchedRow(id, () => reads++);
  edit(times(500, counted), (root) => {
    for (let id = 0; id < 500; id++) {
      root.focus($.findBy('id', id)).update(() => counted(id));
      root.focus($.findBy('id', -1 - id)).remove();
    }
  });
  expect(reads).toBeLessThan(500 * 30);
});

test('what a getter reads from the store while a write copies it stays as it was', () => {
  let seen;
  const store = lay({
    n: 0,
    row: {
      n: 0,
      get whole() {
        seen = store.get();
        return null;
      },
    },
  });
  store.using('n').set(1);
  store.focus('row.n').set(1);
  expect([seen.row.n, store.get().row.n]).toEqual([0, 1]);
});

test('an updater that writes is refused, even if its own write was made in place', () => {
  const store = lay({ a: 0, b: 0 });
  store.using('a').set(1);
  expect(() => store.using('a').update(() => store.using('b').set(1))).toThrow('itself write');
  expect(store.get()).toEqual({ a: 1, b: 1 });
});

test('the state that a page hydrates against stays as it was', () => {
  const store = lay({ n: 0 });
  const n = store.using('n');
  n.set(1);
  const release = readAsServed(n.get).hold();
  n.set(2);
  expect([readAsServed(n.get).value, n.get()]).toEqual([1, 2]);
  release();
});

test('a write does not land on another row of a list that the application has mutated', () => {
  const rows = rowsOf(3);
  const list = lay(rows);
  const last = list.focus($.findBy('id', 2).prop('n'));
  last.get();
  rows.reverse();
  last.set(1);
  expect(list.get()[0]).toEqual({ id: 2, n: 1 });
});

test('a store holds on to none of its old states', async () => {
  const list = lay(rowsOf(20));
  const cells = times(20, (id) => list.focus($.findBy('id', id).prop('n')));
  const old = cells.map((cell) => {
    cell.reflect(() => undefined);
    cell.set(1);
    return new WeakRef(list.get());
  });
  cells[0].set(2);
  await expectCollected(old);
  expect(cells[19].get()).toBe(1);
});

test('a focus may be thousands of keys deep', () => {
  const store = lay(times(3_000, () => 0).reduce((next) => ({ next }), 'end'));
  const last = times(3_000, () => 'next').reduce((focus, key) => focus.using(key), store);
  const listener = vi.fn();
  const stop = last.reflect(listener);
  last.set('new');
  store.set({});
  stop();
  expect(listener.mock.calls).toEqual([['new'], [undefined]]);
});

test('a focus of more than 5,000 steps is refused', () => {
  const store = lay(times(5_000, () => 0).reduce((next) => ({ next }), 'end'));
  const last = times(5_000, () => 'next').reduce((focus, key) => focus.using(key), store);
  const listener = vi.fn();
  last.reflect(listener);
  last.set('new');
  store.set({});
  expect(listener.mock.calls).toEqual([['new'], [undefined]]);
  for (const deeper of [() => last.using('next'), () => last.focus('next')])
    expect(deeper).toThrow('focus expected at most 5000 steps');
});
