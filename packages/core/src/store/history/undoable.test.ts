import { forAll, times } from '@optics/testing';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { optic } from '../../index.js';
import { rowKeysOf } from '../../identity/row-key.js';
import { batch, derive, lay, undoable } from '../index.js';
import { EMPTY, itemsOf } from './deque.js';
import { compacted, withNewStep } from './steps.js';

const $ = optic();

test('agrees with a list of values and a pointer into it', () => {
  const move = fc.oneof(fc.nat(3), fc.constantFrom('undo', 'undo', 'redo', 'clear', 'other'));
  forAll(fc.tuple(fc.nat(4), fc.array(move, { maxLength: 40, size: 'max' })), ([limit, moves]) => {
    const store = lay({ n: 0, other: 0 });
    const history = undoable(store.using('n'), { limit });
    let shown = history.status.get();
    history.status.reflect((status) => (shown = status));
    let [values, at, other] = [[0], 0, 0];
    for (const it of moves) {
      if (it === 'undo') at = Math.max(0, at - 1);
      else if (it === 'redo') at = Math.min(values.length - 1, at + 1);
      else if (it === 'clear') [values, at] = [[values[at]], 0];
      else if (it === 'other') store.using('other').set(++other);
      else if (it !== values[at]) {
        values = [...values.slice(0, at + 1), it].slice(-limit - 1);
        at = values.length - 1;
      }
      if (typeof it === 'number') store.using('n').set(it);
      else history[it]?.();
      expect(store.get()).toEqual({ n: values[at], other });
      expect(shown).toEqual({ canUndo: at > 0, canRedo: at < values.length - 1 });
    }
  });
});

test('a batch is one step', () => {
  const n = lay(0);
  const { undo, status } = undoable(n);
  batch(() => [1, 2, 3].forEach(n.set));
  undo();
  expect([n.get(), status.get()]).toEqual([0, { canUndo: false, canRedo: true }]);
});

test('inside a batch, undo sees the writes before it, and a write after it ends redo', () => {
  const n = lay(0);
  const { undo, status } = undoable(n);
  n.set(1);
  batch(() => (n.set(2), undo()));
  expect([n.get(), status.get().canRedo]).toEqual([1, true]);
  batch(() => (undo(), n.set(5)));
  expect(status.get()).toEqual({ canUndo: true, canRedo: false });
  undo();
  expect(n.get()).toBe(0);
});

test.each(['before', 'after'])('what a listener from %s writes in answer is no step', (order) => {
  const store = lay({ text: '', edits: 0 });
  const count = () => store.using('text').reflect(() => store.using('edits').update((n) => n + 1));
  if (order === 'before') count();
  const { undo, redo, status } = undoable(store);
  if (order === 'after') count();
  store.using('text').set('a');
  undo();
  expect([store.get().text, status.get()]).toEqual(['', { canUndo: false, canRedo: true }]);
  redo();
  expect(store.get().text).toBe('a');
});

test('a write that a listener takes back leaves no step', () => {
  const n = lay(5);
  const { status } = undoable(n);
  n.reflect((value) => value > 5 && n.set(5));
  n.set(9);
  expect(status.get().canUndo).toBe(false);
});

test("a listener's answer to a change elsewhere is a step", () => {
  const store = lay({ a: 0, b: 0 });
  const { undo } = undoable(store.focus($.pick('a')));
  store.using('b').reflect(store.using('a').set);
  store.using('b').set(1);
  undo();
  expect(store.get()).toEqual({ a: 0, b: 1 });
});

test('a view of several keys is undone and redone', () => {
  const store = lay({ a: 0, b: 0, c: 0 });
  const { undo, redo, status } = undoable(store.focus($.pick('a', 'b')));
  store.set({ a: 1, b: 1, c: 1 });
  undo();
  expect([store.get(), status.get().canRedo]).toEqual([{ a: 0, b: 0, c: 1 }, true]);
  redo();
  expect(store.get()).toEqual({ a: 1, b: 1, c: 1 });
});

test('the steps of a row wait while it is gone', () => {
  const list = lay([{ id: 1, n: 0 }]);
  const row = list.focus($.findBy('id', 1));
  const { undo, status } = undoable(row);
  row.using('n').set(1);
  const rows = list.get();
  row.remove();
  undo();
  expect([list.get(), status.get().canUndo]).toEqual([[], false]);
  list.set(rows);
  undo();
  expect(list.get()).toEqual([{ id: 1, n: 0 }]);
});

test('the status keeps its identity, and never lags behind the value', () => {
  const n = lay(0);
  const seen = [];
  n.reflect(() => seen.push(both.get()));
  const { status } = undoable(n);
  const both = derive([n, status], (value, { canUndo }) => [value, canUndo]);
  n.set(1);
  const first = status.get();
  n.set(2);
  expect(status.get()).toBe(first);
  expect(seen).toEqual([
    [1, true],
    [2, true],
  ]);
});

test('after stop it does nothing', () => {
  const n = lay(0);
  const { undo, stop, status } = undoable(n);
  n.set(1);
  stop();
  n.set(2);
  undo();
  expect([n.get(), status.get()]).toEqual([2, { canUndo: false, canRedo: false }]);
});

test('misuse', () => {
  expect(() => undoable(derive([], () => 1))).toThrow('a Focus that can be written');
  expect(() => undoable(lay(0), { coalesce: -1 })).toThrow('undoable expected milliseconds');
  expect(() => undoable(lay(0), { rowKey: 7 })).toThrow('undoable expected a rowKey');
  expect(() => undoable(lay(0)).skip()).toThrow('skip expected a function');
  for (const limit of [-1, 1.5, NaN, '3']) {
    expect(() => undoable(lay(0), { limit })).toThrow('undoable expected a limit');
  }
});

test('a write that a listener puts back costs neither the oldest step nor redo', () => {
  const level = lay(0);
  const { undo, redo } = undoable(level, { limit: 1 });
  let allowed = 0;
  level.reflect((value) => (value > 9 ? level.set(allowed) : (allowed = value)));
  level.set(1);
  level.set(99);
  undo();
  expect(level.get()).toBe(0);
  level.set(99);
  redo();
  expect(level.get()).toBe(1);
});

test('a value that a listener corrects after an undo can be redone', () => {
  const n = lay(0);
  const { undo, redo } = undoable(n);
  n.set(5);
  n.reflect((value) => value === 0 && n.set(1));
  undo();
  redo();
  expect(n.get()).toBe(5);
});

function recorded(initial, options?) {
  const store = lay(initial);
  const history = undoable(store, options);
  return {
    ...history,
    store,
    set: (key, value) => store.focus(key).set(value),
    undo: () => (history.undo(), store.get()),
    redo: () => (history.redo(), store.get()),
  };
}

describe('skip', () => {
  test('its writes stay through undo and redo', () => {
    const { set, skip, undo, redo } = recorded({ a: 0, b: 0 });
    set('a', 1);
    expect(skip(() => (set('b', 1), 'done'))).toBe('done');
    expect(undo()).toEqual({ a: 0, b: 1 });
    skip(() => set('b', 2));
    expect(redo()).toEqual({ a: 1, b: 2 });
  });

  test('they stand in the same place, and a step with nothing left is passed over', () => {
    const { set, skip, undo, status } = recorded({ a: 0, b: 0, rows: [{ id: 1, n: 0 }] });
    set('a', 1);
    set('b', 1);
    set('rows[0].n', 1);
    skip(() => (set('b', 2), set('rows', [])));
    expect([undo(), status.get().canUndo]).toEqual([{ a: 0, b: 2, rows: [] }, false]);
  });

  test("the rest of its batch is one step, and listeners' answers to it are none", () => {
    const { store, set, skip, undo, status } = recorded({ a: 0, b: 0, c: 0, copy: 0 });
    store.using('b').reflect((b) => set('copy', b));
    skip(() => set('b', 1));
    expect(status.get().canUndo).toBe(false);
    batch(() => (set('a', 1), skip(() => set('b', 2)), set('c', 1)));
    expect([undo(), status.get().canUndo]).toEqual([{ a: 0, b: 2, c: 0, copy: 2 }, false]);
  });

  test('recording goes on after it throws', () => {
    const { set, skip, undo } = recorded({ a: 0, b: 0 });
    expect(() => skip(() => (set('b', 1), JSON.parse('{')))).toThrow(SyntaxError);
    set('a', 1);
    expect(undo()).toEqual({ a: 0, b: 1 });
  });

  test('rowKey finds the row that a server has moved', () => {
    const line = (sku, n, m = 0) => ({ sku, n, m });
    const { set, skip, undo } = recorded(
      { lines: [line('a', 0), line('b', 0)] },
      { rowKey: { lines: 'sku' } },
    );
    set('lines[0].n', 1);
    skip(() => set('lines', [line('b', 0, 1), line('a', 1, 1)]));
    expect(undo().lines).toEqual([line('b', 0, 1), line('a', 0, 1)]);
  });
});

describe('group', () => {
  test('is one step, without what others wrote meanwhile', () => {
    const { set, skip, group, undo, redo } = recorded({ x: 0, y: 0, other: 0 });
    set('x', 1);
    const end = group();
    set('x', 2);
    skip(() => set('other', 1));
    set('y', 2);
    end();
    set('y', 3);
    expect([undo(), undo(), undo(), redo(), redo()].map(Object.values)).toEqual([
      [2, 2, 1],
      [1, 0, 1],
      [0, 0, 1],
      [1, 0, 1],
      [2, 2, 1],
    ]);
  });

  test('groups that overlap are one, those in a row are two, and ending twice ends no other', () => {
    const { store, group, undo } = recorded(0);
    const [endOuter, endInner] = [group(), group()];
    store.set(1);
    endInner();
    endInner();
    store.set(2);
    endOuter();
    group();
    store.set(3);
    endOuter();
    store.set(4);
    expect([undo(), undo()]).toEqual([2, 0]);
  });

  test('one that ends where it began is no step', () => {
    const { store, group, status } = recorded(0);
    const end = group();
    [1, 0].forEach(store.set);
    end();
    expect(status.get().canUndo).toBe(false);
  });
});

describe('coalesce', () => {
  afterEach(() => void vi.useRealTimers());

  test('joins changes of one place until a pause, another place or an undo', () => {
    vi.useFakeTimers();
    const { set, undo } = recorded({ a: '', b: '' }, { coalesce: 500 });
    const type = (key, text, pause = 400) => (vi.advanceTimersByTime(pause), set(key, text));
    ['x', 'xy', 'xyz'].forEach((text) => type('a', text));
    type('a', 'xyz!', 501);
    type('b', '1');
    type('b', '12');
    expect([undo(), undo()]).toEqual([
      { a: 'xyz!', b: '' },
      { a: 'xyz', b: '' },
    ]);
    type('a', 'xyz?', 0);
    expect([undo().a, undo().a]).toEqual(['xyz', '']);
  });

  test('rows that come or go are steps of their own', () => {
    const { store, undo } = recorded(['a', 'b', 'c'], { coalesce: 500 });
    times(2, () => store.update((rows) => rows.slice(1)));
    expect(undo()).toEqual(['b', 'c']);
  });
});

test("steps between a server's pushes hold one copy of the rows that did not change", () => {
  const changesOf = (all) => itemsOf(all).flatMap(itemsOf);
  let [steps, present] = [EMPTY, times(50, (id) => ({ id, n: 0 }))];
  for (let index = 0; index < 20; index++) {
    const change = { before: present, after: present.with(index, { id: index, n: 1 }) };
    steps = compacted(withNewStep(steps, change), rowKeysOf('undoable'));
    expect(changesOf(steps).at(-1)).toMatchObject(change);
    present = structuredClone(change.after);
  }
  expect(new Set(changesOf(steps).flatMap(({ before, after }) => [...before, ...after])).size).toBe(
    70,
  );
});

describe('a long history takes linear work', () => {
  /** How many array elements a run copies or goes through, by the ways that an array offers. */
  function workOf(run) {
    let work = 0;
    const spies = ['slice', 'map', 'filter', 'entries', Symbol.iterator].map((name) => {
      const original = Array.prototype[name];
      Array.prototype[name] = function (...args) {
        work += this.length;
        return original.apply(this, args);
      };
      return () => (Array.prototype[name] = original);
    });
    try {
      run();
    } finally {
      spies.forEach((restore) => restore());
    }
    return work;
  }

  const withPushes = (count, history, store) => {
    for (let n = 1; n <= count; n++) {
      store.using('mine').set(n);
      history.skip(() => store.using('theirs').set(n));
    }
  };

  test.each([
    [
      'to record, undo and redo',
      () => Infinity,
      (count, history, store) => {
        times(count, (n) => store.using('mine').set(n + 1));
        times(count, history.undo);
        expect(store.get().mine).toBe(0);
        times(count, history.redo);
      },
    ],
    ['at its limit', (count) => count / 2, withPushes],
    ['with pushes between its steps', () => Infinity, withPushes],
    ['with pushes inside one group', () => 1, (...args) => (args[1].group(), withPushes(...args))],
  ])('%s', (_, limitFor, run) => {
    const [small, large] = [200, 2_000].map((count) => {
      const store = lay({ mine: 0, theirs: 0 });
      const history = undoable(store, { limit: limitFor(count) });
      const work = workOf(() => run(count, history, store));
      expect(store.get().mine).toBe(count);
      return work;
    });
    expect(large).toBeLessThan(12 * small);
  });
});
