import { expect, test, vi } from 'vitest';
import { optic } from '../../index.js';
import { batch, derive, lay, layOver } from '../index.js';

function listen(focus, comparator?) {
  const heard = [];
  return { heard, stop: focus.reflect((value) => heard.push(value), comparator) };
}

test('it computes when it is read, and only after a change to what it reads', () => {
  const [store, rate] = [lay({ net: 10, note: '' }), lay(2)];
  const compute = vi.fn((net, factor) => ({ gross: net * factor }));
  const total = derive([store.using('net'), rate], compute);
  rate.set(3);
  expect(compute).not.toHaveBeenCalled();

  const first = total.get();
  store.using('note').set('x');
  expect(total.get()).toBe(first);
  expect([first, compute.mock.calls.length]).toEqual([{ gross: 30 }, 1]);
});

test('it is idle again once its last listener has gone', () => {
  const listeners = new Set();
  const source = layOver({
    get: () => 1,
    set: vi.fn(),
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
  });
  const twice = derive([derive([source, source], (a, b) => a + b)], (n) => n);
  expect(listeners.size).toBe(0);
  const { stop } = listen(twice);
  expect(listeners.size).toBe(1);
  stop();
  expect(listeners.size).toBe(0);
});

test('it is never seen half updated', () => {
  const [a, b] = [lay(1), lay(1)];
  const seen = [];
  const doubled = derive([a], (n) => n * 2);
  const all = derive([a, doubled, b], (...values) => (seen.push(values), values.join()));
  const { heard } = listen(all);
  a.set(2);
  batch(() => (a.set(3), b.set(3)));
  expect(heard).toEqual(['2,4,1', '3,6,3']);
  expect(seen).toHaveLength(3);
});

test('two focuses on one outside store move together, whichever is told first', () => {
  let state = { a: 1, b: 1 };
  const listeners = [];
  const over = () =>
    layOver({
      get: () => state,
      set: (next) => ((state = next), listeners.forEach((listener) => listener())),
      subscribe: (listener) => (listeners.push(listener), () => undefined),
    });
  const [one, other] = [over(), over()];
  const { heard } = listen(derive([one.using('a'), other.using('b')], (a, b) => [a, b]));
  one.set({ a: 2, b: 2 });
  expect(heard).toEqual([[2, 2]]);
});

test('an equal result is no change, and a comparator may say more', () => {
  const n = lay(1);
  const isOdd = listen(derive([n], (value) => value % 2 === 1));
  const boxed = listen(
    derive([n], (value) => ({ isOdd: value % 2 === 1 })),
    (a, b) => a.isOdd === b.isOdd,
  );
  [3, 4].forEach(n.set);
  expect([isOdd.heard, boxed.heard]).toEqual([[false], [{ isOdd: false }]]);
});

test('a listener that came in the middle of a batch hears the value go back', () => {
  const n = lay(1);
  const text = derive([n], String);
  listen(text);
  const late = batch(() => {
    n.set(2);
    const listener = listen(text);
    n.set(1);
    return listener;
  });
  expect(late.heard).toEqual(['1']);
});

test('a stack of diamonds reads its source a few times, and not once for each way down', () => {
  const inner = lay(1);
  const get = vi.fn(inner.get);
  let top = { get, reflect: inner.reflect };
  for (let level = 0; level < 40; level++) {
    top = derive([derive([top], (n) => n), derive([top], (n) => n)], Math.max);
  }
  const { heard } = listen(top);
  inner.set(2);
  expect(heard).toEqual([2]);
  expect(get.mock.calls.length).toBeLessThan(10);
});

test('an error comes out of each read until the inputs mend', () => {
  const text = lay('{');
  const parsed = derive([text], (it) => JSON.parse(it));
  expect(parsed.get).toThrow(SyntaxError);
  expect(parsed.get).toThrow(SyntaxError);
  text.set('1');
  expect(parsed.get()).toBe(1);
});

test('misuse', () => {
  expect(() => derive(lay(1), String)).toThrow('derive expected an array of focuses');
  expect(() => derive([1], String)).toThrow('derive expected a Focus, found 1');
  expect(() => derive([lay(1)])).toThrow('derive expected a function');
});

test('a value derived from a row goes and returns with it, unless its function can do without', () => {
  const list = lay([{ id: 1, name: 'Tern' }]);
  const row = list.focus(optic().findBy('id', 1));
  const name = derive([row], (it) => it.name);
  const length = derive([name], (text) => text.length);
  const heard = [];
  length.reflect((value) => heard.push(value));
  row.remove();
  expect([name.get(), derive([row], (it) => it?.name ?? 'none').get()]).toEqual([
    undefined,
    'none',
  ]);
  expect(derive([row], () => JSON.parse('{')).get).toThrow(SyntaxError);
  expect(derive([list], (rows) => rows[0].name).get).toThrow(TypeError);
  list.set([{ id: 1, name: 'Auk' }]);
  expect(heard).toEqual([undefined, 3]);
});

test('a chain may have any length', () => {
  const [first, step] = [lay(0), lay(1)];
  let last = first;
  for (let link = 0; link < 20_000; link++) last = derive([last, step], (n, by) => n + by);
  const { heard } = listen(last);
  first.set(1);
  step.set(2);
  expect(heard).toEqual([20_001, 40_001]);
});
