import { forAllAsync } from '@optics/testing';
import fc from 'fast-check';
import * as v from 'valibot';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { inBrowser, memory, open, saved, slow } from '../../../test/support/storages.js';
import { err, fallibleIso, ok, optic, OpticError } from '../../index.js';
import { lay, layOver, persist, readAsServed, undoable } from '../index.js';

const $ = optic();

const writersIn = (storage) => JSON.parse(storage.items.get('k')).writers;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals(), vi.restoreAllMocks()));

describe('in the ordinary way', () => {
  test('it restores at once, and writes nothing until something changes', () => {
    const storage = memory(saved({ n: 7 }));
    expect(open({ n: 0 }, storage).store.get()).toEqual({ n: 7 });
    open({ n: 0 }, memory());
    vi.runAllTimers();
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  test('changes are gathered, but steady typing does not put them off', () => {
    const storage = memory();
    const { store } = open(0, storage);
    for (let n = 1; n <= 10; n++) {
      store.set(n);
      vi.advanceTimersByTime(20);
    }
    expect(storage.setItem.mock.calls.map(([, text]) => JSON.parse(text).value)).toEqual([5, 10]);
  });

  test('only its focus is saved and restored', () => {
    const storage = memory(saved({ a: 1 }));
    const store = lay({ a: 0, b: 0 });
    const { flush } = persist(store.focus($.pick('a')), { key: 'k', storage });
    store.using('b').set(2);
    void flush();
    expect([store.get(), storage.setItem.mock.calls]).toEqual([{ a: 1, b: 2 }, []]);
    store.using('a').set(3);
    void flush();
    expect(storage.value()).toEqual({ a: 3 });
  });

  test.each([undefined, null, 0, '', false, { text: '</script>\ud800' }])(
    '%j comes back',
    (value) => {
      const storage = memory();
      const first = open('default', storage);
      first.store.set(value);
      first.stop();
      expect(open('default', storage).store.get()).toEqual(value);
    },
  );

  test('after stop, it leaves both sides alone', () => {
    const send = inBrowser();
    const storage = memory();
    const { store, stop, flush } = open(0, storage);
    stop();
    store.set(1);
    void flush();
    vi.runAllTimers();
    storage.items.set('k', saved(9));
    send('storage', { key: 'k' });
    expect([store.get(), storage.setItem.mock.calls]).toEqual([1, []]);
  });

  test('a row that is not there yet is restored when it comes, and stays stored when it goes', () => {
    const storage = memory(saved('draft'));
    const list = lay([]);
    const row = list.focus($.findBy('id', 1));
    persist(row.using('note'), { key: 'k', storage });
    list.set([{ id: 1, note: '' }]);
    expect(list.get()).toEqual([{ id: 1, note: 'draft' }]);
    row.remove();
    vi.runAllTimers();
    expect(storage.value()).toBe('draft');
  });

  test('a pick takes its keys of what is stored, even where they hold the defaults', () => {
    const onError = vi.fn();
    const storage = memory(saved({ dropped: 1, a: 0 }));
    const store = lay({ a: 0, b: 0 });
    persist(store.focus($.pick('a')), { key: 'k', storage, onError });
    expect([store.get(), onError.mock.calls]).toEqual([{ a: 0, b: 0 }, []]);
  });

  test('a Set or Map that is restored unchanged keeps its identity', () => {
    const initial = { tags: new Set(['a']), counts: new Map([['a', { n: 1 }]]), name: '' };
    const convert = fallibleIso((name) => ok({ ...structuredClone(initial), name }), ok);
    const { store } = open(initial, memory(saved(undefined, { text: 'Tern' })), { convert });
    expect(store.get().name).toBe('Tern');
    expect(store.get().tags).toBe(initial.tags);
    expect(store.get().counts).toBe(initial.counts);
  });

  test('convert takes the place of JSON', () => {
    const convert = fallibleIso(
      (text) => (/^[a-z ]*$/.test(text) ? ok(new Set(text.split(' '))) : err('not words')),
      (words) => (words.size > 0 ? ok([...words].join(' ')) : err('empty')),
    );
    const storage = memory();
    const first = open(new Set(), storage, { convert });
    first.store.set(new Set(['fig', 'nut']));
    void first.flush();
    first.store.set(new Set());
    void first.flush();
    expect(open(null, storage, { convert }).store.get()).toEqual(new Set(['fig', 'nut']));
    expect([
      ...first.messages(),
      ...open(null, memory(saved(undefined, { text: '7' })), { convert }).messages(),
      ...open(null, memory(saved(7)), { convert }).messages(),
    ]).toEqual([
      'persist \'k\' could not save: convert refused it: "empty"',
      'persist \'k\' could not open what is stored: convert refused it: "not words"',
      "persist 'k' could not open what is stored: it was saved without convert, in this same version",
    ]);
  });
});

describe('versions', () => {
  test('an older one is migrated, checked, and saved in the new shape', () => {
    const storage = memory(saved({ name: 'Tern' }, { dataVersion: 1 }));
    const migrate = vi.fn((old) => ({ title: old.name }));
    const schema = z.object({ title: z.string(), crew: z.number().default(2) });
    const { store } = open({}, storage, { version: 3, migrate, schema });
    expect([store.get(), migrate.mock.calls]).toEqual([
      { title: 'Tern', crew: 2 },
      [[{ name: 'Tern' }, 1]],
    ]);
    expect(JSON.parse(storage.items.get('k'))).toMatchObject({
      dataVersion: 3,
      value: store.get(),
    });
  });

  test('a migration and a schema may take their time', async () => {
    const schema = z.number().refine(async (n) => n > 0);
    const { store, ready } = open(0, memory(saved(1)), {
      version: 1,
      migrate: async (n) => n + 1,
      schema,
    });
    await ready;
    expect(store.get()).toBe(2);
  });

  test.each([{ dataVersion: 2 }, { version: 2, dataVersion: 'any' }])(
    'a newer one is never overwritten: %j',
    (header) => {
      const text = saved('newer', header);
      const storage = memory(text);
      const { store, messages, flush } = open('default', storage, { version: 1 });
      store.set('edited');
      void flush();
      expect([store.get(), [...storage.items]]).toEqual(['edited', [['k', text]]]);
      expect(messages()).toEqual([
        expect.stringMatching(/could not open .* version 2/),
        expect.stringMatching(/will not save over .* version 2/),
      ]);

      storage.items.delete('k');
      void flush();
      expect(storage.value()).toBe('edited');
    },
  );
});

describe('what cannot be opened is reported, and kept', () => {
  const fail = () => {
    throw new Error('no such column');
  };
  test.each([
    ['broken text', '<html>', {}, /JSON/],
    ['empty text', '', {}, /JSON/],
    ["another library's text", '{"state":{"n":1},"version":0}', {}, /persist did not write it/],
    ['null', 'null', {}, /persist did not write it/],
    ['a damaged header', saved(1, { dataVersion: -1 }), {}, /header is damaged/],
    [
      'an older version with no migration',
      saved(1),
      { version: 1 },
      /version 0, and there is no migrate/,
    ],
    ['a migration that throws', saved(1), { version: 1, migrate: fail }, /no such column/],
    [
      'a migration that rejects',
      saved(1),
      { version: 1, migrate: async () => fail() },
      /no such column/,
    ],
    [
      'a migration with no result',
      saved(1),
      { version: 1, migrate() {} },
      /migrate returned undefined/,
    ],
    [
      'a refusal by zod',
      saved({ a: ['x'] }),
      { schema: z.object({ a: z.array(z.number()) }) },
      /refused it at a\[0]: .*number/,
    ],
    [
      'a refusal by valibot',
      saved({ a: ['x'] }),
      { schema: v.object({ a: v.array(v.number()) }) },
      /refused it at a\[0]: .*number/,
    ],
  ])('%s', async (_, text, options, reason) => {
    const storage = memory(text);
    const { store, errors, ready, flush } = open('default', storage, options);
    await ready;
    await flush();
    expect([store.get(), [...storage.items]]).toEqual(['default', [['k', text]]]);
    expect(errors).toEqual([expect.any(OpticError)]);
    expect(errors[0]).toMatchObject({ message: expect.stringMatching(reason), found: text });

    store.set({ a: [1] });
    await flush();
    expect([storage.value(), storage.items.get('k.kept-1')]).toEqual([{ a: [1] }, text]);
  });

  test('text that is cut off anywhere, and no copy replaces another', () => {
    const whole = saved({ rows: [{ id: 1 }] });
    const storage = memory();
    const cuts = Array.from(whole, (_, end) => whole.slice(0, end));
    for (const cut of [...cuts, ...cuts]) {
      storage.items.set('k', cut);
      const { store, errors, stop } = open('default', storage);
      store.set('edited');
      stop();
      expect(errors).toHaveLength(1);
    }
    storage.items.delete('k');
    expect([...storage.items.values()]).toEqual(cuts);
  });

  test('where there is no room for the copy, the original stays', () => {
    const storage = memory('broken');
    storage.setItem.mockImplementation((key, text) =>
      key === 'k' ? storage.items.set(key, text) : fail(),
    );
    const { store, messages, flush } = open(0, storage);
    store.set(1);
    void flush();
    expect([storage.items.get('k'), messages()[1]]).toEqual([
      'broken',
      expect.stringContaining('could not save'),
    ]);
  });

  test('a store that ignores the write does not save over the data', () => {
    const storage = memory(saved('stored'));
    const source = lay('default');
    const deaf = layOver({ get: source.get, set: vi.fn(), subscribe: source.reflect });
    const onError = vi.fn();
    const { flush } = persist(deaf, { key: 'k', storage, onError });
    source.set('edited');
    void flush();
    expect(onError.mock.calls[0][0].message).toContain('the store did not take the value');
    expect(storage.items.get('k.kept-1')).toBe(saved('stored'));
  });
});

describe('what cannot be saved is reported, and the last good text stays', () => {
  class Money {
    cents = 1;
  }
  const cyclic = {};
  cyclic.self = cyclic;
  test.each([
    [new Date(0), 'Date at rows[0].it'],
    [new Map(), 'Map at rows[0].it'],
    [new Money(), 'Money at rows[0].it'],
    [NaN, 'NaN at rows[0].it'],
    [[undefined], 'undefined at rows[0].it[0]'],
    [() => 1, 'Function at rows[0].it'],
    [{ [Symbol('tag')]: 1 }, 'Symbol(tag) at rows[0].it'],
    [1n, 'BigInt'],
    [cyclic, 'circular'],
  ])('%o', (it, reason) => {
    const storage = memory(saved('good'));
    const { store, messages, flush } = open('', storage);
    store.set({ rows: [{ it }] });
    void flush();
    expect([messages(), storage.value()]).toEqual([[expect.stringContaining(reason)], 'good']);
    store.set({ absent: undefined });
    void flush();
    expect(storage.value()).toEqual({});
  });

  test('a value that the schema would refuse at the next load', () => {
    const storage = memory(saved({ name: 'Tern' }));
    const schema = z.object({ name: z.string().min(1) });
    const { store, messages, flush } = open({ name: '?' }, storage, { schema });
    store.set({ name: '' });
    void flush();
    expect([messages(), storage.value()]).toEqual([
      [expect.stringContaining('could not save: the schema refused it at name')],
      { name: 'Tern' },
    ]);
    store.set({ name: 'Auk' });
    void flush();
    expect(storage.value()).toEqual({ name: 'Auk' });
  });

  test('a full storage, until there is room again', () => {
    const storage = memory(saved(1));
    const full = new DOMException('The quota has been exceeded', 'QuotaExceededError');
    storage.setItem.mockImplementationOnce(() => {
      throw full;
    });
    const { store, errors, flush } = open(0, storage);
    store.set(2);
    vi.runAllTimers();
    expect([store.get(), storage.value(), errors[0].cause]).toEqual([2, 1, full]);
    void flush();
    expect(storage.value()).toBe(2);
  });

  test('a storage that cannot be read is not written', async () => {
    const storage = memory(saved({ a: 1, b: 0 }));
    storage.getItem.mockRejectedValueOnce('locked').mockRejectedValueOnce('locked');
    const { store, messages, ready, flush } = open({ a: 0, b: 0 }, storage);
    await ready;
    store.using('b').set(2);
    await flush();
    expect([messages().length, storage.setItem.mock.calls]).toEqual([2, []]);
    await flush();
    expect(storage.value()).toEqual({ a: 1, b: 2 });
  });

  test('with no onError, or one that throws or flushes, the console hears of it', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    open(0, memory('broken'), { onError: undefined });
    const { store, flush } = open(0, memory(), {
      onError(error) {
        void flush();
        throw error;
      },
    });
    store.set(NaN);
    vi.runAllTimers();
    expect(logged).toHaveBeenCalledTimes(2);
    logged.mockClear();
  });

  test('a listener that throws at the restore does not cost the data', () => {
    const storage = memory(saved(1));
    const store = lay(0);
    store.reflect(() => JSON.parse('{'));
    const onError = vi.fn();
    persist(store, { key: 'k', storage, onError });
    expect([store.get(), onError.mock.calls[0][0].message]).toEqual([
      1,
      expect.stringContaining('a listener threw'),
    ]);
  });
});

describe('a slow storage', () => {
  test('is not written before it answers, and then holds both its data and the early edits', async () => {
    const storage = slow(memory(saved({ theme: 'dark', zoom: 1, notes: ['old'] })));
    const { store, errors, ready, flush } = open({ theme: 'light', zoom: 1, notes: [] }, storage);
    store.using('zoom').set(2);
    store.using('notes').update((notes) => [...notes, 'new']);
    void flush();
    await vi.advanceTimersByTimeAsync(1_000);
    expect(storage.waiting).toHaveLength(1);

    await storage.answer();
    await ready;
    await storage.answerAll();
    const both = { theme: 'dark', zoom: 2, notes: ['old', 'new'] };
    expect([store.get(), storage.value(), errors]).toEqual([both, both, []]);
  });

  test('an early edit of a stored part wins, and the stored text is kept', async () => {
    const storage = slow(memory(saved(41)));
    const { store, messages } = open(0, storage);
    store.set(1);
    await storage.answerAll();
    expect([storage.value(), storage.items.get('k.kept-1')]).toEqual([1, saved(41)]);
    expect(messages()).toEqual([expect.stringContaining('changed both here and in the storage')]);
  });

  test('gets one write at a time, and flush waits for the last', async () => {
    const storage = slow(memory());
    const { store, flush } = open(0, storage);
    await storage.answer();
    const onFlushed = vi.fn();
    for (const n of [1, 2, 3]) {
      store.set(n);
      void flush().then(onFlushed);
    }
    expect(storage.waiting).toHaveLength(1);
    store.set(4);
    await storage.answer();
    store.set(5);
    void flush();
    for (let answers = 0; answers < 3; answers++) {
      expect([storage.waiting.length, onFlushed.mock.calls.length]).toEqual([1, 0]);
      await storage.answer();
    }
    expect([storage.value(), onFlushed.mock.calls.length]).toEqual([5, 3]);
  });

  test('after an early stop, the store is left alone and its edits are still saved', async () => {
    const storage = slow(memory(saved({ a: 1, b: 0 })));
    const { store, stop } = open({ a: 0, b: 0 }, storage);
    store.using('b').set(2);
    stop();
    store.using('b').set(3);
    await storage.answerAll();
    expect([store.get(), storage.value()]).toEqual([
      { a: 0, b: 3 },
      { a: 1, b: 2 },
    ]);
  });

  test.each(['the same', 'another'])(
    'a persist that follows a stop, on %s object, waits for its save',
    async (which) => {
      const storage = slow(memory(saved({ a: 0, b: 6 })));
      const { store, stop, errors } = open({ a: 0, b: 0 }, storage);
      store.using('a').set(2);
      stop();
      persist(store, { key: 'k', storage: which === 'another' ? { ...storage } : storage });
      store.using('c').set(1);
      await storage.answerAll();
      const all = { a: 2, b: 6, c: 1 };
      expect([store.get(), storage.value(), errors]).toEqual([all, all, []]);
    },
  );

  test('is read before a save, so that tabs keep both their edits', async () => {
    const storage = slow(memory());
    const tabs = [open({}, storage), open({}, storage)];
    await storage.answerAll();
    for (const [index, { store }] of tabs.entries()) {
      store.using(`tab${index}`).set(1);
      await storage.answerAll();
    }
    expect(storage.value()).toEqual({ tab0: 1, tab1: 1 });
  });

  test.each(['visibilitychange', 'pagehide'])('is written at once on %s', async (event) => {
    const send = inBrowser();
    const storage = slow(memory());
    const { store } = open(0, storage);
    await storage.answerAll();
    store.set(1);
    send(event);
    await storage.answer();
    expect(storage.value()).toBe(1);
  });

  test('its answer is no step to undo', async () => {
    const storage = slow(memory(saved('stored')));
    const { store } = open('default', storage);
    const { undo } = undoable(store);
    await storage.answer();
    store.set('edited');
    undo();
    undo();
    expect(store.get()).toBe('stored');
  });

  test('whenever it answers, it ends with every row', () => {
    const moves = fc.array(fc.constantFrom('add', 'answer', 'wait', 'flush'), { maxLength: 20 });
    return forAllAsync(moves, async (all) => {
      const storage = slow(memory(saved([{ id: 0 }])));
      const { store, errors, flush } = open([], storage);
      const expected = [{ id: 0 }];
      for (const move of all) {
        if (move === 'add') {
          expected.push({ id: expected.length });
          store.update((rows) => [...rows, expected.at(-1)]);
        } else if (move === 'answer') await storage.answer();
        else if (move === 'wait') await vi.advanceTimersByTimeAsync(60);
        else void flush();
      }
      await storage.answerAll();
      expect([store.get(), storage.value(), errors]).toEqual([expected, expected, []]);
    });
  });
});

describe('in a browser', () => {
  test('it takes localStorage, and saves when the page hides', () => {
    const storage = memory();
    const send = inBrowser(storage);
    const { store } = open(0, undefined);
    store.set(1);
    send('visibilitychange');
    expect(storage.value()).toBe(1);
    send('pagehide');
    store.set(2);
    expect(storage.value()).toBe(2);

    storage.items.set('k', saved(3));
    send('pageshow');
    expect(store.get()).toBe(3);
  });

  test('a blocked localStorage is reported', () => {
    inBrowser();
    Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('{') });
    expect(open(0, undefined).messages()).toEqual([expect.stringContaining('could not read')]);
  });

  const board = (length = 3) => Array.from({ length }, (_, at) => ({ id: at + 1, n: 0 }));
  const cell = (tab, id) => tab.store.focus($.findBy('id', id).prop('n'));

  test('a tab follows another, keeps the rows that did not change, and sends no echo', () => {
    const send = inBrowser();
    const storage = memory();
    const [one, other] = [open(board(), storage), open(board(), storage)];
    const before = other.store.get();
    one.store.update(([first, second, third]) => [third, { ...second, n: 1 }, first]);
    vi.runAllTimers();
    send('storage', { key: 'k' });
    vi.runAllTimers();
    expect(other.store.get()).toEqual(one.store.get());
    expect(other.store.get().map((row) => before.includes(row))).toEqual([true, false, true]);
    expect(storage.setItem).toHaveBeenCalledOnce();
  });

  test('of two tabs that save at the same moment, the one that lost saves again', () => {
    const send = inBrowser();
    const [mine, theirs] = [memory(), memory()];
    const [one, other] = [open(board(), mine), open(board(), theirs)];
    cell(one, 1).set(1);
    cell(other, 2).set(2);
    vi.runAllTimers();
    mine.items.set('k', theirs.items.get('k'));
    send('storage', { key: 'k' });
    expect(mine.value().map(({ n }) => n)).toEqual([1, 2, 0]);
  });

  test('conflicts between tabs are reported, and take one key', () => {
    const storage = memory();
    const [one, other] = [open(0, storage), open(0, storage)];
    for (let round = 1; round <= 5; round++) {
      one.store.set(round);
      other.store.set(-round);
      vi.runAllTimers();
      void one.flush();
    }
    expect([one.store.get(), other.errors.length]).toEqual([-5, 5]);
    expect([...storage.items.keys()]).toEqual(['k', 'k.conflict']);
  });

  /** As in a browser, each tab reads from a copy of the storage that can fall behind. */
  function openTabs(ids, first?) {
    const texts = [first ?? null];
    return ids.map((id) => {
      let position = 0;
      const send = inBrowser();
      const storage = {
        getItem: () => texts[position],
        setItem: (key, text) => key === 'k' && (position = texts.push(text) - 1),
      };
      function hear(count = Infinity) {
        position = Math.min(position + count, texts.length - 1);
        send('storage', { key: 'k' });
      }
      return { id, hear, texts, ...open(board(Math.max(3, ids.length)), storage) };
    });
  }

  test.each([1, 3, 200])('a tab that slept through saves (%i) does not take them back', (saves) => {
    const [awake, asleep] = openTabs([1, 2]);
    for (let n = 1; n <= saves; n++) {
      cell(awake, n === 1 ? 3 : 1).set(n);
      void awake.flush();
    }
    const expected = awake.store.get().with(1, { id: 2, n: -1 });
    cell(asleep, 2).set(-1);
    void asleep.flush();
    awake.hear();
    asleep.hear();
    expect([awake.store.get(), asleep.store.get()]).toEqual([expected, expected]);
    expect([...awake.errors, ...asleep.errors]).toEqual([]);
  });

  test('tabs that all save at once, and hear in turn, come to rest', () => {
    const tabs = openTabs([1, 2, 3]);
    for (const tab of tabs) cell(tab, tab.id).set(1);
    vi.runAllTimers();
    const rounds = Array.from({ length: 30 }, () => {
      for (const tab of tabs) tab.hear(1);
      return tabs[0].texts.length;
    });
    expect(rounds.at(-1)).toBe(rounds[15]);
    for (const { store } of tabs) expect(store.get().map(({ n }) => n)).toEqual([1, 1, 1]);
  });

  test('a tab that many later pages have written over does not bring its old edit back', () => {
    const storage = memory();
    const old = open(0, storage);
    old.store.set(-1);
    void old.flush();
    for (let n = 1; n <= 30; n++) {
      const page = open(0, storage);
      page.store.set(n);
      page.stop();
    }
    void old.flush();
    expect([old.store.get(), old.errors]).toEqual([30, []]);
    expect(storage.items.get('k').length).toBeLessThan(250);

    const [one, other] = openTabs([1, 2], saved(board(), { writers: writersIn(storage) }));
    cell(one, 1).set(1);
    cell(other, 2).set(2);
    vi.runAllTimers();
    one.hear();
    expect(one.store.get().map(({ n }) => n)).toEqual([1, 2, 0]);
  });

  test('edits from before the storage was cleared do not come back', () => {
    const storage = memory();
    const old = open(board(), storage);
    cell(old, 1).set(1);
    void old.flush();
    storage.items.clear();
    void old.flush();
    const fresh = open(board(), storage);
    cell(fresh, 2).set(2);
    void fresh.flush();
    void old.flush();
    expect(storage.value().map(({ n }) => n)).toEqual([0, 2, 0]);
  });

  test.each([
    ['at once', [1, 2, 3], false],
    ['late', [1, 2], true],
    ['late, among three', [1, 2, 3], true],
    ['late, among five', [1, 2, 3, 4, 5], true],
  ])(
    "tabs that edit their own rows, and hear %s, lose none of each other's edits",
    (_, ids, lag) => {
      const types = fc.constantFrom('edit', 'add', 'remove', 'save', 'hear');
      const move = fc.tuple(fc.nat(ids.length - 1), types);
      return forAllAsync(fc.array(move, { maxLength: 60, size: 'max' }), async (moves) => {
        const tabs = openTabs(ids);
        let expected = tabs[0].store.get().map((row) => ({ ...row }));
        for (const [step, [index, type]] of moves.entries()) {
          const tab = tabs[index];
          if (type === 'edit') cell(tab, tab.id).set(++expected[index].n);
          else if (type === 'remove') {
            const id = expected.find(({ by }) => by === tab.id)?.id;
            expected = expected.filter((row) => row.id !== id);
            tab.store.focus($.findBy('id', id)).remove();
          } else if (type === 'hear') tab.hear(lag ? 1 : Infinity);
          else if (type === 'save' && !lag) tab.hear();
          else if (type === 'save') await tab.flush();
          else {
            expected.push({ id: 100 + step, by: tab.id });
            tab.store.update((rows) => [...rows, expected.at(-1)]);
          }
        }
        for (const tab of [...tabs, ...tabs]) tab.hear();
        for (const { store, errors, stop } of tabs) {
          expect(store.get()).toEqual(tabs[0].store.get());
          expect(store.get().toSorted((a, b) => a.id - b.id)).toEqual(expected);
          expect(errors).toEqual([]);
          stop();
        }
      });
    },
  );
});

test("on a server it does nothing, even with Node's own localStorage", async () => {
  const storage = memory(saved(1));
  vi.stubGlobal('localStorage', storage);
  const { store, ready, flush, errors } = open(0, undefined);
  store.set(2);
  await Promise.all([ready, flush()]);
  expect([store.get(), storage.value(), errors]).toEqual([2, 1, []]);
});

test('hydration does not see the restore, but sees what the application wrote around it', () => {
  const store = lay({ theme: 'light', user: '', zone: '' });
  store.using('zone').set('UTC');
  persist(store, { key: 'k', storage: memory(saved({ theme: 'dark', user: 'old', zone: 'CET' })) });
  store.using('user').set('new');
  expect(readAsServed(store.get).value).toEqual({ theme: 'light', user: 'new', zone: 'UTC' });
  expect(store.get()).toEqual({ theme: 'dark', user: 'new', zone: 'CET' });
});

test('all the readers that hydrate share one served state', () => {
  const store = lay({ theme: 'light', zoom: 1 });
  persist(store, { key: 'k', storage: memory(saved({ theme: 'dark', zoom: 1 })) });
  store.using('zoom').set(2);
  expect(readAsServed(store.get).value).toBe(readAsServed(store.get).value);
  store.using('zoom').set(3);
  expect(readAsServed(store.get).value).toEqual({ theme: 'light', zoom: 3 });
});

test.each([
  [undefined, 'a key'],
  [{ key: '' }, 'a key'],
  [{ key: 'k', version: '2' }, 'a version'],
  [{ key: 'k', storage: {} }, 'a storage'],
  [{ key: 'k', schema: {} }, 'a Standard Schema'],
  [{ key: 'k', convert: $.prop('a') }, 'a FallibleIso'],
  [{ key: 'k', migrate: {} }, 'a function'],
])('bad options are refused at once: %o', (options, expected) => {
  expect(() => persist(lay(0), options)).toThrow(`persist expected ${expected}`);
});
