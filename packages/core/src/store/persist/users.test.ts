// Signing in and out: a key that changes, `clear`, and a key that another tab removes.
import { deferred } from '@optics/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { inBrowser, memory, open, saved, slow } from '../../../test/support/storages.js';
import { batch, derive, lay, persist, undoable } from '../index.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

const valuesIn = ({ items }) =>
  Object.fromEntries([...items].map(([key, text]) => [key, JSON.parse(text).value]));

describe('a key that changes', () => {
  function shop(storage, first = 'ada') {
    const app = lay({ user: first, cart: [] });
    const [user, cart, errors] = [app.using('user'), app.using('cart'), []];
    const start = () => persist(cart, { key: user, storage, onError: (it) => errors.push(it) });
    const add = (item) => cart.update((items) => [...items, item]);
    return { app, user, cart, errors, add, start, saving: start() };
  }

  test('each key has its own value, and null has none', () => {
    const storage = memory();
    const { user, cart, add, errors } = shop(storage);
    add('rope');
    user.set(null);
    expect(cart.get()).toEqual([]);
    add('nobody');
    user.set('bo');
    add('oar');
    user.set('ada');
    vi.runAllTimers();
    expect([cart.get(), valuesIn(storage), errors]).toEqual([
      ['rope'],
      { ada: ['rope'], bo: ['oar'] },
      [],
    ]);
  });

  test("a slow storage's answer for one user never reaches the next", async () => {
    const storage = slow(memory());
    storage.items.set('ada', saved(['rope']));
    const { user, cart, add, saving } = shop(storage);
    add('sail');
    user.set('bo');
    const onReady = vi.fn(cart.get);
    void saving.ready.then(onReady);
    add('oar');
    await storage.answerAll();
    expect([onReady.mock.results[0].value, valuesIn(storage)]).toEqual([
      ['oar'],
      { ada: ['rope', 'sail'], bo: ['oar'] },
    ]);
    ['ada', 'bo', 'ada'].forEach(user.set);
    await storage.answerAll();
    expect(cart.get()).toEqual(['rope', 'sail']);
  });

  test('in a batch, a write before the change is saved, and one after it is reported', () => {
    const storage = memory();
    const { app, user, cart, add, errors } = shop(storage);
    batch(() => (add('rope'), user.set('bo'), add('late')));
    app.set({ user: 'cy', cart: ['at once'] });
    app.set({ user: null, cart: [] });
    vi.runAllTimers();
    expect([cart.get(), valuesIn(storage)]).toEqual([[], { ada: ['rope'] }]);
    expect(errors.map(({ found }) => found)).toEqual([['rope', 'late'], ['at once']]);
  });

  test('undo does not reach across, even from a value that looks initial', () => {
    const { app, user, cart, add } = shop(memory());
    const initial = cart.get();
    const [ofCart, ofOther] = [undoable(cart), undoable(app.using('other'))];
    app.using('other').set(1);
    add('rope');
    cart.set(initial);
    user.set('bo');
    ofCart.undo();
    expect([cart.get(), ofOther.status.get().canUndo]).toEqual([[], true]);
  });

  test.each(['running', 'stopped'])(
    "a restart does not take a user's data for initial: %s",
    (when) => {
      const storage = memory();
      storage.items.set('ada', saved(['rope']));
      const { user, add, saving, start } = shop(storage);
      saving.stop();
      if (when === 'stopped') user.set('bo');
      start();
      user.set('bo');
      add('oar');
      vi.runAllTimers();
      expect(valuesIn(storage)).toEqual({ ada: ['rope'], bo: ['oar'] });
    },
  );

  test('two storages of one place each keep to their user, also after a restart', () => {
    const [main, backup] = [memory(), memory()];
    main.items.set('ada', saved(['rope'])).set('bo', saved(['oar']));
    const { user, cart, add, saving, start } = shop(main);
    const startBackup = () => persist(cart, { key: user, storage: backup });
    [saving, startBackup()].forEach(({ stop }) => stop());
    start();
    startBackup();
    user.set('bo');
    add('sail');
    vi.runAllTimers();
    expect([valuesIn(main), valuesIn(backup).bo]).toEqual([
      { ada: ['rope'], bo: ['oar', 'sail'] },
      ['oar', 'sail'],
    ]);
  });

  test.each([true, false])(
    'a place that comes with the user starts from their value (signs out: %s)',
    (signsOut) => {
      const [app, storage, onError] = [lay({ user: null }), memory(), vi.fn()];
      const key = derive([app], ({ user }) => user?.id ?? null);
      persist(app.focus('user?.prefs'), { key, storage, onError });
      app.set({ user: { id: 'ada', prefs: { a: 1 } } });
      if (signsOut) app.set({ user: null });
      app.set({ user: { id: 'bo', prefs: { b: 1 } } });
      app.focus('user?.prefs.c').set(1);
      vi.runAllTimers();
      expect(valuesIn(storage)).toEqual({ bo: { b: 1, c: 1 } });
      expect(onError).not.toHaveBeenCalled();
    },
  );

  test('a derived key is followed, and a bad one saves nothing', () => {
    const [id, note, storage, onError] = [lay(1), lay(''), memory(), vi.fn()];
    const key = derive([id], (n) => (n > 0 ? `note-${n}` : n));
    persist(note, { key, storage, onError });
    batch(() => (note.set('one'), id.set(0)));
    note.set('none');
    vi.runAllTimers();
    expect([valuesIn(storage), onError.mock.calls[0][0].message]).toEqual([
      { 'note-1': 'one' },
      expect.stringContaining('expected a key, found 0'),
    ]);
    expect(() => persist(note, { key, storage })).toThrow('persist expected a key');
  });
});

describe('clear', () => {
  test('removes the value and its copies, and what was waiting', async () => {
    const storage = memory(saved({ n: 1 }));
    for (const key of ['k.kept-1', 'k.kept-7', 'k.conflict', 'other']) storage.items.set(key, '');
    const { store, clear, flush, errors } = open({ n: 0 }, storage);
    const { undo } = undoable(store);
    store.set({ n: 2 });
    await clear();
    undo();
    await flush();
    expect([store.get(), [...storage.items.keys()], errors]).toEqual([{ n: 0 }, ['other'], []]);
    store.set({ n: 3 });
    await flush();
    expect(storage.value()).toEqual({ n: 3 });
  });

  test.each([0, 1, 2])('wins over a slow storage that has given %i answers', async (answers) => {
    const storage = slow(memory(saved(['old'])));
    const { store, clear, flush } = open([], storage);
    store.set(['new']);
    void flush();
    for (let count = 0; count < answers; count++) await storage.answer();
    void clear();
    await storage.answerAll();
    expect([store.get(), storage.items.size]).toEqual([[], 0]);
  });

  test.each([[[]], [['next']]])(
    'wins over a write that lands late, and keeps %j',
    async (since) => {
      const storage = memory();
      const { store, clear } = open([], storage);
      const late = deferred();
      storage.setItem.mockImplementationOnce((key, text) =>
        late.then(() => storage.items.set(key, text)),
      );
      store.set(['old']);
      await vi.advanceTimersByTimeAsync(200);
      void clear();
      if (since.length > 0) store.set(since);
      await vi.advanceTimersByTimeAsync(12_000);
      late.resolve();
      await vi.advanceTimersByTimeAsync(200);
      expect([store.get(), valuesIn(storage).k ?? []]).toEqual([since, since]);
    },
  );

  test("goes back to nobody's value, even after a persist under another key", async () => {
    const storage = memory(saved('Ada'));
    const { store, stop } = open('', storage);
    stop();
    await persist(store, { key: 'bo', storage }).clear();
    expect(store.get()).toBe('');
  });

  test('restores nothing while the removal fails', async () => {
    const storage = memory(saved('member'));
    storage.removeItem.mockImplementationOnce(() => JSON.parse('{'));
    const { store, clear, flush, messages } = open('', storage);
    await clear();
    await flush();
    expect([store.get(), storage.items.size, messages()]).toEqual([
      '',
      0,
      [expect.stringContaining('could not remove')],
    ]);
  });

  test('with no removeItem, it saves the initial value and says so', async () => {
    const storage = { ...memory(saved('member')), removeItem: undefined };
    const { clear, messages } = open('', storage);
    await clear();
    expect([storage.value(), messages()]).toEqual(['', [expect.stringContaining('no removeItem')]]);
  });
});

describe('a key that another tab removes', () => {
  test.each([{ key: null }, { key: 'k', newValue: null }])('%j', (event) => {
    const send = inBrowser();
    const storage = memory();
    const { store, flush } = open({ member: null }, storage);
    const { undo } = undoable(store);
    store.set({ member: 'Ada' });
    void flush();
    store.set({ member: 'Ada L' });
    storage.items.clear();
    send('storage', event);
    undo();
    vi.runAllTimers();
    expect([store.get(), storage.items.size]).toEqual([{ member: null }, 0]);
  });

  test.each(['quick', 'slow'])(
    'and the next user fills before this tab reads: %s',
    async (speed) => {
      const send = inBrowser();
      const inner = memory();
      const storage =
        speed === 'quick' ? inner : { ...inner, getItem: async (key) => inner.getItem(key) };
      const old = open([], storage);
      old.store.set(['Ada']);
      await old.flush();
      vi.advanceTimersByTime(5);
      storage.items.clear();
      inBrowser();
      const next = open([], storage);
      next.store.set(['Bo']);
      await next.flush();
      if (speed === 'quick') send('storage', { key: null });
      await old.flush();
      expect([old.store.get(), storage.value()]).toEqual([['Bo'], ['Bo']]);
    },
  );

  test("an edit after this tab's own removal stays", async () => {
    const storage = memory(saved({ member: 'Ada' }));
    const { store, flush } = open({ member: null }, storage);
    storage.items.clear();
    store.set({ member: 'Bo' });
    await flush();
    expect(storage.value()).toEqual({ member: 'Bo' });
  });

  test('a slow storage keeps the edits that need no old data, and reports the others', async () => {
    const inner = memory(saved({ member: { name: 'Ada' }, cart: ['rope'] }));
    const storage = { ...inner, getItem: async (key) => inner.getItem(key) };
    const { store, ready, flush, messages } = open({ member: null, cart: [] }, storage);
    await ready;
    storage.items.clear();
    store.set({ member: { name: 'Ada', age: 36 }, cart: ['rope', 'oar'] });
    await flush();
    expect([storage.value(), messages()]).toEqual([
      { member: null, cart: ['oar'] },
      [expect.stringContaining('dropped an edit')],
    ]);
  });

  test('a focus that always gives a new object is not saved without end', () => {
    const source = lay({ n: 0 });
    const copying = { get: () => ({ ...source.get() }), set: source.set, reflect: source.reflect };
    const setItem = vi.fn(() => expect(setItem.mock.calls.length).toBeLessThan(5));
    const onError = vi.fn();
    persist(copying, { key: 'k', storage: { getItem: () => null, setItem }, onError });
    expect(onError).not.toHaveBeenCalled();
  });

  test('a storage that keeps nothing has removed nothing', async () => {
    const { store, flush } = open(0, { getItem: () => null, setItem: () => undefined });
    store.set(1);
    await flush();
    await flush();
    expect(store.get()).toBe(1);
  });
});
