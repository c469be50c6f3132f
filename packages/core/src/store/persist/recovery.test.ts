import { deferred, times } from '@optics/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { memory, open, saved } from '../../../test/support/storages.js';
import { persist } from '../index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const fail = () => {
  throw new Error('full');
};

describe('a persist that starts again', () => {
  function stoppedAt1() {
    const storage = memory();
    const first = open({ n: 0 }, storage);
    first.store.set({ n: 1 });
    void first.flush();
    const again = (other = storage) => persist(first.store, { key: 'k', storage: other });
    return { ...first, storage, again };
  }

  test('saves what the last one could not', () => {
    const { store, storage, stop, again } = stoppedAt1();
    storage.setItem.mockImplementationOnce(fail);
    store.set({ n: 2 });
    stop();
    again();
    expect([store.get(), storage.value()]).toEqual([{ n: 2 }, { n: 2 }]);
  });

  test("keeps an edit from the pause, and another tab's", () => {
    const { store, storage, stop, again } = stoppedAt1();
    stop();
    store.set({ n: 2 });
    const other = open({ n: 0 }, storage);
    other.store.using('m').set(1);
    other.stop();
    again({ ...storage });
    expect([store.get(), storage.value()]).toEqual(times(2, () => ({ n: 2, m: 1 })));
  });

  test('restores a store that was put back to its initial value', () => {
    const { store, stop, again } = stoppedAt1();
    stop();
    store.set({ n: 0 });
    again();
    expect(store.get()).toEqual({ n: 1 });
  });

  test('takes nothing along to another storage', () => {
    const { store, stop, again } = stoppedAt1();
    stop();
    store.using('m').set(1);
    again(memory(saved({ n: 7 }, { writers: { other: 1 } })));
    expect(store.get()).toEqual({ n: 7 });
  });
});

test.each([true, false])(
  'a write that fails is made once (it was stored: %s)',
  async (isStored) => {
    const storage = memory(saved(['a', 'x']));
    const { store, flush, errors } = open([], storage);
    storage.setItem.mockImplementationOnce(async (key, text) => {
      if (isStored) storage.items.set(key, text);
      fail();
    });
    store.set(['a', 'b', 'y']);
    await flush();
    store.set(['a', 'b', 'c']);
    await flush();
    expect([store.get(), storage.value(), errors.length]).toEqual([
      ['a', 'b', 'c'],
      ['a', 'b', 'c'],
      1,
    ]);
  },
);

describe('a storage that hangs', () => {
  test.each(['getItem', 'setItem'])(
    'in %s is reported after 10 seconds, and tried again',
    async (name) => {
      const storage = memory(saved(1));
      const { store, messages, flush } = open(0, storage);
      storage[name].mockReturnValueOnce(deferred());
      store.set(2);
      const flushed = flush();
      await vi.advanceTimersByTimeAsync(9_999);
      expect(messages()).toEqual([]);
      await vi.advanceTimersByTimeAsync(200);
      await flushed;
      expect([messages(), storage.value()]).toEqual([
        [expect.stringContaining('no answer in 10 seconds')],
        2,
      ]);
    },
  );

  test('a write that lands late does not take later ones back', async () => {
    const storage = memory(saved(0));
    const { store, flush } = open(0, storage);
    const late = deferred();
    storage.setItem.mockImplementationOnce((key, text) =>
      late.then(() => storage.items.set(key, text)),
    );
    store.set(1);
    await vi.advanceTimersByTimeAsync(11_000);
    store.set(2);
    await flush();
    late.resolve();
    await vi.advanceTimersByTimeAsync(200);
    expect([store.get(), storage.value()]).toEqual([2, 2]);
  });

  test('one that is only slow gets more time, and one that is dead is left alone', async () => {
    const getItem = () => new Promise((resolve) => setTimeout(resolve, 15_000, saved(1)));
    const sluggish = open(0, { ...memory(), getItem });
    const dead = open(0, { ...memory(), getItem: () => deferred() });
    await vi.runAllTimersAsync();
    expect([sluggish.store.get(), sluggish.errors.length, dead.errors.length]).toEqual([1, 1, 4]);
  });
});

test('deep data that was saved opens again, and merges', () => {
  const deep = (leaf) => times(2_500, () => 0).reduce((next) => ({ next }), leaf);
  const storage = memory();
  const [one, other] = times(2, () => open(deep({}), storage));
  one.store.set(deep({ a: 1 }));
  other.store.set(deep({ b: 1 }));
  vi.runAllTimers();
  const later = open(deep({}), storage);
  expect([...one.errors, ...other.errors, ...later.errors]).toEqual([]);
  expect(JSON.stringify(later.store.get())).toBe(JSON.stringify(deep({ a: 1, b: 1 })));
});

test('fillIn gives missing keys at any depth, before the schema, and leaves lists and null alone', () => {
  const initial = { view: { zoom: 1, grid: { on: true } }, tags: ['a', 'b'], owner: { name: '' } };
  const storage = memory(saved({ view: { zoom: 2, grid: {} }, tags: ['x'], owner: null }));
  const schema = z.looseObject({ view: z.looseObject({ grid: z.object({ on: z.boolean() }) }) });
  expect(open(initial, storage, { fillIn: true, schema }).store.get()).toEqual({
    view: { zoom: 2, grid: { on: true } },
    tags: ['x'],
    owner: null,
  });
  expect(open(initial, storage).store.get().view.grid).toEqual({});
});

test('rowKey names the rows of a merge, and a bad one is refused at once', () => {
  const storage = memory();
  const [one, other] = times(2, () =>
    open([{ sku: 'a' }, { sku: 'b' }], storage, { rowKey: 'sku' }),
  );
  one.store.set([
    { sku: 'b', n: 2 },
    { sku: 'a', n: 1 },
  ]);
  other.store.focus('[0].m').set(1);
  vi.runAllTimers();
  expect(storage.value()).toEqual([
    { sku: 'b', n: 2 },
    { sku: 'a', n: 1, m: 1 },
  ]);
  expect(() => open([], storage, { rowKey: [] })).toThrow('persist expected a rowKey');
});
