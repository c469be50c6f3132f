import { forAll } from '@optics/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { optic } from '../../index.js';
import { batch, derive, lay, undoable } from '../index.js';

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
