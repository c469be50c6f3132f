// The errors come from the real `persist`, so a change of their wording or shape fails here.
import type { OpticError } from '@optics/core';
import { lay, persist, type PersistStorage } from '@optics/core/store';
import { expect, test } from 'vitest';
import { faultOf, isFailedSave, isNewerVersion } from './storage-fault.js';

const saved = (header: object = {}): string =>
  JSON.stringify({ type: 'store', version: 1, dataVersion: 0, value: { n: 1 }, ...header });

const throwing = (error: Error) => (): never => {
  throw error;
};

/** All that is reported when a store opens and is edited once. Each read takes the next text. */
async function reportsOf(
  texts: (string | null)[],
  more?: Partial<PersistStorage>,
): Promise<string[]> {
  const errors: OpticError[] = [];
  const store = lay({ n: 0 });
  const { ready, flush, stop } = persist(store, {
    key: 'k',
    storage: {
      getItem: () => (texts.length > 1 ? texts.shift() : texts[0]),
      setItem: (key, text) => void (key === 'k' && (texts = [text])),
      ...more,
    },
    onError: (error) => errors.push(error),
  });
  await ready;
  store.set({ n: 2 });
  await flush();
  const reports = errors.map((error) =>
    [faultOf(error), isNewerVersion(error) && 'newer', isFailedSave(error) && 'unsaved']
      .filter(Boolean)
      .join(' '),
  );
  stop();
  return reports;
}

test('damaged text', async () => {
  expect(await reportsOf(['{"type'])).toEqual(['unreadable']);
});

test.each([{ dataVersion: 7 }, { version: 7 }])('text with %j', async (header) => {
  expect(await reportsOf([saved(header)])).toEqual(['unreadable newer', 'failing newer']);
});

test.each([
  ['QuotaExceededError', 'full unsaved'],
  ['SecurityError', 'failing unsaved'],
])('a write that throws a %s', async (name, report) => {
  const setItem = throwing(new DOMException('No', name));
  expect(await reportsOf([null], { setItem })).toEqual([report]);
});

test("another tab's change of the same part", async () => {
  const theirs = saved({ value: { n: 3 }, writers: { other: 1 } });
  expect(await reportsOf([saved(), theirs])).toEqual(['conflict']);
});

test('an edit of data that another tab has removed from a slow storage', async () => {
  const texts = [saved()];
  const getItem = (): Promise<string | undefined> => Promise.resolve(texts.shift());
  expect(await reportsOf([], { getItem })).toEqual(['dropped']);
});
