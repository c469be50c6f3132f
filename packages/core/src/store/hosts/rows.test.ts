import { describe, expect, test, vi } from 'vitest';
import { optic } from '../../index.js';
import { lay, layOver } from '../index.js';

const $ = optic();
const byId = (list, id) => list.focus($.findBy('id', id));

function listen(focus) {
  const heard = [];
  focus.reflect((value) => heard.push(value));
  return heard;
}

describe('the work for rows that subscribe by id', () => {
  /** How often a write and its listeners read any row's id. */
  function idsRead(count, write, { nested = false } = {}) {
    let reads = 0;
    const rows = Array.from({ length: count }, (_, id) => ({
      get id() {
        reads++;
        return id;
      },
      n: 0,
    }));
    const store = lay([{ id: 'group', rows }]);
    const list = (nested ? byId(store, 'group') : store.using(0)).using('rows');
    for (let id = 0; id < count; id++)
      byId(list, id)
        .using('n')
        .reflect(() => undefined);
    const toSubscribe = reads;
    reads = 0;
    write(list, count);
    return { toSubscribe, toWrite: reads };
  }

  const WRITES = {
    'an edit': (list, count) =>
      byId(list, count - 1)
        .using('n')
        .set(1),
    'a removal': (list) => byId(list, 0).remove(),
    'an insertion': (list) => list.update((rows) => [{ id: 'new' }, ...rows]),
    'a reversal': (list) => list.update((rows) => rows.toReversed()),
    'an edit of all': (list) => list.update($.each().prop('n').set(1)),
  };

  test.each(Object.keys(WRITES))('is linear for %s', (name) => {
    for (const nested of [false, true]) {
      const { toSubscribe, toWrite } = idsRead(2_000, WRITES[name], { nested });
      expect(toSubscribe).toBeLessThan(2_000 * 3);
      expect(toWrite).toBeLessThan(2_000 * 40);
    }
  });

  test('an edit wakes no other row, in a nested list too', () => {
    const woken = vi.fn();
    const cells = [1, 2, 3].map((id) => ({
      id,
      get n() {
        woken(id);
        return 0;
      },
    }));
    const list = byId(lay([{ id: 'a', cells }]), 'a').using('cells');
    for (const { id } of cells) listen(byId(list, id).using('n'));
    byId(list, 2).set({ id: 2, n: 1 });
    woken.mockClear();
    byId(list, 2).using('n').set(2);
    expect(woken).not.toHaveBeenCalled();
  });
});

describe.each([3, 40])('among %i subscribed rows', (count) => {
  function setUp(...first) {
    const others = Array.from({ length: count }, (_, n) => ({ id: `other ${n}` }));
    const list = lay([...first, ...others]);
    for (const { id } of others) listen(byId(list, id));
    return list;
  }

  test('the first row of an id counts, and the next takes over when it goes', () => {
    const list = setUp({ id: 1, name: 'a' }, { id: 1, name: 'b' });
    const heard = listen(byId(list, 1).using('name'));
    list.focus('[1].name').set('c');
    byId(list, 1).remove();
    list.update((rows) => [...rows, { id: 1, name: 'd' }].reverse());
    expect(heard).toEqual(['c', 'd']);
  });

  test('a row that changes its id leaves one focus and comes to another', () => {
    const list = setUp({ id: 1, name: 'a' });
    const heard = [1, 2].map((id) => listen(byId(list, id).using('name')));
    byId(list, 1).using('id').set(2);
    byId(list, 2).using('id').set(1);
    expect(heard).toEqual([
      [undefined, 'a'],
      ['a', undefined],
    ]);
  });

  test('ids are told apart as findBy tells them', () => {
    const ids = [0, -0, NaN, '0', null, undefined];
    const list = setUp(null, 7, ...ids.map((id, n) => ({ id, n })));
    expect(ids.map((id) => byId(list, id).get().n)).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

test('where the list turns into something else, the error names the path', () => {
  const store = lay({ rows: [] });
  listen(byId(store.using('rows'), 1));
  expect(() => store.set({ rows: new Date() })).toThrow(/get 'rows\[findBy.*found Date/);
});

test('a fallback goes with its parent', () => {
  const store = lay({ row: {} });
  const heard = listen(store.focus($.prop('row').prop('n').orElse(0)));
  store.set({});
  expect(heard).toEqual([undefined]);
});

describe('remove', () => {
  test('takes a row out of its list, and those who go by index hear of the shift', () => {
    const list = lay(['a', 'b', 'c']);
    const heard = [1, 2].map((index) => listen(list.using(index)));
    list.using(0).remove();
    list.focus($.entry(0)).set(undefined);
    expect([list.get(), heard]).toEqual([['c'], [['c', undefined], [undefined]]]);
  });

  test('deletes a key or an entry, and leaves alone what is not there', () => {
    const store = lay({ note: 'x', tags: new Map([[1, 'a']]) });
    store.using('note').remove();
    store.focus($.prop('tags').at(1)).remove();
    const after = store.get();
    store.using('note').remove();
    store.focus('gone.deeper').remove();
    expect(store.get()).toBe(after);
    expect(after).toStrictEqual({ tags: new Map() });
  });

  test('refuses what is no part of a container', () => {
    const store = lay({ a: 1 });
    expect(store.remove).toThrow('has no remove');
    expect(store.focus($.pick('a')).remove).toThrow('has no remove');
  });

  test('gives a source the path of the list', () => {
    const set = vi.fn();
    const state = { rows: [1, 2] };
    const store = layOver({ get: () => state, set, subscribe: () => () => undefined });
    store.focus('rows[0]').remove();
    expect(set.mock.calls).toEqual([[{ rows: [2] }, ['rows']]]);
  });
});

test.each([
  ['the state and the one before', (state) => [state, []]],
  ['the state alone', (state) => [state]],
  ['a list of operations', () => [[['set', ['0']]]]],
  ['an event', () => [{ type: 'change', length: 1 }]],
])('a source may pass its listener %s', (_, argumentsFor) => {
  let state = [0, 0];
  let notify;
  const store = layOver({
    get: () => state,
    set: (next) => ((state = next), notify(...argumentsFor(state))),
    subscribe: (listener) => ((notify = listener), () => undefined),
  });
  const heard = listen(store.using(1));
  store.using(1).set(5);
  expect(heard).toEqual([5]);
});
