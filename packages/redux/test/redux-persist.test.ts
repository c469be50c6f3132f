// `saved-store.ts` is the manual's example of redux-persist.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { openStore, requests } from './saved-store.js';
import { memoryStorage } from './support.js';

const wind = requests.get('wind');
const answered = (result) => ({ inProgress: false, completed: true, result });

async function load(storage) {
  const { store, persistor } = openStore(storage);
  await vi.waitUntil(() => persistor.getState().bootstrapped, { interval: 1 });
  return { store, flush: persistor.flush };
}

test('the manual shows this example', () => {
  const [manual, example] = ['../../../docs/redux-stores.md', 'saved-store.ts'].map((file) =>
    // The two are wrapped at different widths.
    readFileSync(join(import.meta.dirname, file), 'utf8').replace(/[\s,]/g, ''),
  );
  expect(manual).toContain(example);
});

test('a request that a reload cut off is idle, and can be made again', async () => {
  const storage = memoryStorage();
  const first = await load(storage);
  void first.store.dispatch(wind.request(new Promise(() => {})));
  await first.flush();
  expect(JSON.parse(JSON.parse(storage.saved['persist:root']).requests).wind.inProgress).toBe(true);

  const { store } = await load(storage);
  expect(store.getState().requests).toStrictEqual({
    wind: { inProgress: false, completed: false },
  });
  await store.dispatch(wind.request(Promise.resolve(12)));
  expect(wind.view(store.getState())).toStrictEqual(answered(12));
});

test('a result survives a reload, and not a logout', async () => {
  const storage = memoryStorage();
  const first = await load(storage);
  await first.store.dispatch(wind.request(Promise.resolve(12)));
  await first.flush();

  const second = await load(storage);
  expect(wind.view(second.store.getState())).toStrictEqual(answered(12));
  second.store.dispatch({ type: 'logout' });
  await second.flush();
  expect(wind.view(second.store.getState())).toBeUndefined();
  expect(wind.view((await load(storage)).store.getState())).toBeUndefined();
});

test('the saved key of a slice that has gone is dropped', async () => {
  const { store } = await load(memoryStorage({ 'persist:root': '{"tide":"3","retired":"1"}' }));
  vi.mocked(console.error).mockImplementationOnce(() => {});
  store.dispatch({ type: 'other' });
  expect(Object.keys(store.getState())).toEqual(['tide', '_persist']);
  vi.mocked(console.error).mockClear();
});
