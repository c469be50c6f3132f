import { deepFreeze, expectCollected, forAll, thrownBy } from '@optics/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { lens, optic } from '../../index.js';
import { batch, lay, layOver } from '../index.js';

const $ = optic();

function listen(focus, comparator?) {
  const heard = [];
  return Object.assign(heard, { stop: focus.reflect((value) => heard.push(value), comparator) });
}

test('agrees with a store that checks every subscriber', () => {
  // Each way is a Focus, and the same read and write done by hand.
  const row = (s, i) => s.rows[i];
  const withRow = (s, i, next) => ({ ...s, rows: Object.assign([...s.rows], { [i]: next }) });
  const withCell = (s, i, key, v) =>
    row(s, i) && row(s, i)[key] !== v ? withRow(s, i, { ...row(s, i), [key]: v }) : s;
  const found = (s, i) => s.rows.findIndex((r) => r?.a === i);
  const WAYS = [
    {
      at: (f, i) => f.using('rows').using(i).using('a'),
      get: (s, i) => row(s, i)?.a,
      set: (s, i, v) => withCell(s, i, 'a', v),
    },
    {
      at: (f, i) => f.using('rows').using(String(i)).using('b'),
      get: (s, i) => row(s, i)?.b,
      set: (s, i, v) => withCell(s, i, 'b', v),
    },
    {
      at: (f, i) => f.focus(`rows[${i}].b`),
      get: (s, i) => row(s, i)?.b,
      set: (s, i, v) => withCell(s, i, 'b', v),
    },
    {
      at: (f) => f.focus('rows[-1].a'),
      get: (s) => s.rows.at(-1)?.a,
      set: (s, _, v) => withCell(s, s.rows.length - 1, 'a', v),
    },
    {
      at: (f, i) => f.focus($.prop('rows').findBy('a', i).prop('b')),
      get: (s, i) => row(s, found(s, i))?.b,
      set: (s, i, v) => withCell(s, found(s, i), 'b', v),
    },
    {
      at: (f, i) => f.focus($.prop('rows').at(i).narrow('a', 1).prop('b')),
      get: (s, i) => (row(s, i)?.a === 1 ? row(s, i).b : undefined),
      set: (s, i, v) => (row(s, i)?.a === 1 ? withCell(s, i, 'b', v) : s),
    },
    {
      at: (f, i) => f.using('rows').using(i),
      get: row,
      set: (s, i, v) => withRow(s, i, { a: v, b: v }),
      object: true,
    },
    { at: (f) => f.focus('rows.length'), get: (s) => s.rows.length },
    { at: (f) => f.using('rows'), get: (s) => s.rows },
    { at: (f) => f.using('n'), get: (s) => s.n, set: (s, _, n) => (s.n === n ? s : { ...s, n }) },
  ];
  const EDITS = [
    (rows) => rows.slice(1),
    (rows) => [{ a: 0, b: 0 }, ...rows],
    (rows) => [...rows].reverse(),
    () => [],
  ];
  const small = fc.nat(3);
  const act = fc.record({
    type: fc.constantFrom('write', 'write', 'edit', 'listen', 'listen', 'stop'),
    way: fc.constantFrom(...WAYS),
    i: small,
    v: small,
  });

  forAll(
    fc.array(fc.array(act, { minLength: 1, maxLength: 3 }), { maxLength: 40, size: 'max' }),
    (groups) => {
      let state = deepFreeze({ n: 0, rows: [0, 1, 2].map((a) => ({ a, b: 0 })) });
      const store = lay(state);
      const watchers = [];
      const perform = ({ type, way, i, v }) => {
        if (type === 'write' && way.set) {
          way.at(store, i).set(way.object ? { a: v, b: v } : v);
          state = way.set(state, i, v);
        } else if (type === 'edit') {
          store.using('rows').update(EDITS[i]);
          state = { ...state, rows: EDITS[i](state.rows) };
        } else if (type === 'listen') {
          watchers.push({
            heard: listen(way.at(store, i)),
            expected: [],
            last: way.get(state, i),
            read: () => way.get(state, i),
            on: true,
          });
        } else if (type === 'stop' && watchers[i]) {
          watchers[i].heard.stop();
          watchers[i].on = false;
        }
      };
      for (const group of groups) {
        if (group.length > 1) batch(() => group.forEach(perform));
        else perform(group[0]);
        for (const watcher of watchers) {
          if (watcher.on && watcher.read() !== watcher.last)
            watcher.expected.push((watcher.last = watcher.read()));
        }
      }
      expect(store.get()).toEqual(state);
      for (const { heard, expected } of watchers) expect([...heard]).toEqual(expected);
    },
    500,
  );
});

test('a write to one of 10,000 subscribed cells looks at no other', () => {
  // Counting getters show every cell that the store reads.
  const looked = new Set();
  const cell = (name) => ({
    get n() {
      looked.add(name);
      return 0;
    },
  });
  const store = lay(
    Array.from({ length: 100 }, (_, y) => Array.from({ length: 100 }, (_, x) => cell(`${y},${x}`))),
  );
  const listener = vi.fn();
  for (let n = 0; n < 1e4; n++)
    store.focus(`[${Math.floor(n / 100)}][${n % 100}].n`).reflect(listener);
  looked.clear();
  store.using(3).using(4).using('n').set(1);
  expect([...looked]).toEqual(['3,4']);
  expect(listener.mock.calls).toEqual([[1]]);
});

test('values that depend on their siblings are heard', () => {
  class Plot {
    side = 2;
    get area() {
      return this.side ** 2;
    }
  }
  const store = lay({ plot: new Plot(), tags: new Map() });
  const heard = [
    store.focus('plot.area'),
    store.focus('tags.size'),
    store.focus($.prop('tags').entry(1)),
  ].map((focus) => listen(focus));
  store.focus('plot.side').set(3);
  store.focus($.prop('tags').entry(1)).set('a');
  expect(heard.flat()).toEqual([9, 1, 'a']);
});

describe('identity', () => {
  test('the same path gives the same Focus', () => {
    const store = lay({});
    expect(store.using('a').using('b')).toBe(store.focus('a.b'));
    expect(store.focus($.prop('a').findBy('id', 1))).toBe(
      store.using('a').focus($.findBy('id', 1)),
    );
    expect(store.focus($.reshape({ x: $.prop('a') }))).toBe(
      store.focus($.reshape({ x: $.prop('a') })),
    );
    expect(store.focus($.findBy('id', 1))).not.toBe(store.focus($.findBy('id', '1')));
  });

  test('an unused Focus is collected, and one with a listener is not', async () => {
    const store = lay({ a: 1, b: 1 });
    const unused = new WeakRef(store.using('a'));
    const listened = new WeakRef(store.using('b'));
    store.using('a').reflect(() => undefined)();
    store.using('b').reflect(() => undefined);
    await expectCollected([unused]);
    expect(listened.deref()).toBe(store.using('b'));
  });

  test('a derived value keeps its identity while its parts do', () => {
    const store = lay({ a: 1, b: 2, other: 0 });
    const view = store.focus($.reshape({ inner: $.pick('a'), b: $.prop('b') }));
    const [before, heard] = [view.get(), listen(view)];
    store.using('other').set(1);
    expect(view.get()).toBe(before);
    view.using('b').set(3);
    expect([...heard]).toEqual([{ inner: { a: 1 }, b: 3 }]);
    expect(view.get().inner).toBe(before.inner);
  });
});

test('under a deleted row, reads give undefined and writes change nothing', () => {
  const store = lay({ rows: [{ name: 'a' }] });
  const row = store.using('rows').using(0);
  const below = [row.using('name'), row.focus($.pick('name')), row.focus($.to((it) => it.name))];
  const heard = listen(below[0], (a, b) => a.length === b.length);
  store.using('rows').set([]);
  const after = store.get();
  expect([...below.map((focus) => focus.get()), ...heard]).toStrictEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
  below[0].set('b');
  store.focus('rows[0]').set({ name: 'b' });
  expect(store.get()).toBe(after);
  row.set({ name: 'c' });
  expect(store.get()).toEqual({ rows: [{ name: 'c' }] });
});

test('a comparator judges against the last value reported', () => {
  const store = lay(0);
  const heard = listen(store, (a, b) => Math.abs(a - b) < 2);
  [1, 2, 3].forEach(store.set);
  expect([...heard]).toEqual([2]);
});

describe('a listener may', () => {
  test('write: the others end with the latest value', () => {
    const store = lay(0);
    const first = listen(store);
    store.reflect((n) => n > 5 && store.set(5));
    const last = listen(store);
    store.set(9);
    expect([[...first], [...last]]).toEqual([[9, 5], [5]]);
  });

  test('subscribe and unsubscribe', () => {
    const store = lay(0);
    let late;
    store.reflect(() => {
      dropped.stop();
      late ??= listen(store);
    });
    const dropped = listen(store);
    store.set(1);
    store.set(2);
    expect([[...dropped], [...late]]).toEqual([[], [2]]);
  });

  test('throw: the others are told, and every error comes out', () => {
    const store = lay(0);
    const fail = (n) => {
      throw new Error(`failed on ${n}`);
    };
    store.reflect(fail);
    const heard = listen(store);
    expect(() => store.set(1)).toThrow('failed on 1');
    store.reflect(fail);
    expect(thrownBy(() => store.set(2)).errors).toHaveLength(2);
    expect([...heard]).toEqual([1, 2]);
  });

  test('not write for ever', () => {
    const store = lay(0);
    store.reflect((n) => store.set(n + 1));
    expect(() => store.set(1)).toThrow('after 100000 rounds');
  });
});

test('a batch that throws still tells of its writes', () => {
  const store = lay({ n: 0 });
  const heard = listen(store.using('n'));
  expect(() => store.batch(() => (store.using('n').set(1), store.using('n').update(null)))).toThrow(
    'update expected a function',
  );
  expect([...heard]).toEqual([1]);
});

test('misuse', () => {
  const store = lay({ a: 1, b: 1 });
  expect(() => store.focus('a[*]')).toThrow('one focus at most, found "a[*]"');
  expect(() => store.focus($.to(String)).set('')).toThrow('has no set');
  expect(() => store.using('a').update(() => store.using('b').set(2))).toThrow(
    'does not itself write',
  );
  expect(store.get()).toEqual({ a: 1, b: 2 });
});

test('layOver listens to its source only while it has listeners', () => {
  const listeners = new Set();
  const set = vi.fn();
  const store = layOver({
    get: () => ({ a: {} }),
    set,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  });
  const stops = [store, store.focus('a.b')].map((focus) => focus.reflect(() => undefined));
  expect(listeners.size).toBe(1);
  stops.forEach((stop) => stop());
  expect(listeners.size).toBe(0);
});

test("a user's function is spared a deleted entry, but may still ask for undefined", () => {
  const store = lay({ byId: { a: { name: 'x' } }, counts: {} });
  const row = store.using('byId').using('a');
  const name = row.focus(
    lens(
      (it) => it.name,
      (text) => ({ name: text }),
    ),
  );
  const heard = listen(name);
  store.using('byId').set({});
  name.set('y');
  store
    .using('counts')
    .focus(
      $.entry(1).compose(
        lens(
          (n) => n ?? 0,
          (n) => n,
        ),
      ),
    )
    .update((n) => n + 5);
  expect([[...heard], store.get()]).toEqual([[undefined], { byId: {}, counts: { 1: 5 } }]);
});

test('a Map may have an entry named size', () => {
  const store = lay(new Map([['size', { v: 1 }]]));
  const heard = [listen(store.focus($.at('size')).using('v')), listen(store.using('size'))];
  store.focus($.at('size').prop('v')).set(2);
  store.focus($.entry('more')).set({});
  expect(heard.flat()).toEqual([2, 2]);
});

test('an error names the path as it was given', () => {
  expect(() => lay({ day: new Date() }).focus('day.x').set(1)).toThrow("set 'day.x': step 2 'x'");
});

test('a getter of a subclass of Map is heard, however the Map changes', () => {
  class Basket extends Map {
    get total() {
      return [...this.values()].reduce((sum, n) => sum + n, 0);
    }
  }
  const store = lay({});
  const heard = [];
  store.focus('basket.total').reflect((total) => heard.push(total));
  store.set({ basket: new Basket([['figs', 5]]) });
  store.set({ basket: new Basket([['figs', 6]]) });
  store.focus(optic().prop('basket').entry('nuts')).set(1);
  expect(heard).toEqual([5, 6, 7]);
});
