import { deferred } from '@optics/testing';
import { vi } from 'vitest';
import { lay, persist } from '../../src/store/index.js';

export const saved = (value, header = {}) =>
  JSON.stringify({ type: 'store', version: 1, dataVersion: 0, value, ...header });

export function memory(text?) {
  const items = new Map(text === undefined ? [] : [['k', text]]);
  return {
    items,
    getItem: vi.fn((key) => items.get(key) ?? null),
    setItem: vi.fn((key, value) => void items.set(key, value)),
    removeItem: vi.fn((key) => void items.delete(key)),
    value: () => JSON.parse(items.get('k')).value,
  };
}

/** It answers each call only when the test says so. */
export function slow(inner) {
  const waiting = [];
  const later =
    (call) =>
    (...args) => {
      const answer = deferred();
      waiting.push(() => answer.resolve(call(...args)));
      return answer;
    };
  async function answer() {
    waiting.shift()?.();
    await vi.advanceTimersByTimeAsync(0);
  }
  return {
    ...inner,
    waiting,
    getItem: later(inner.getItem),
    setItem: later(inner.setItem),
    answer,
    async answerAll() {
      await vi.advanceTimersByTimeAsync(1_000);
      while (waiting.length > 0) await answer();
    },
  };
}

export function open(initial, storage, options?) {
  const store = lay(initial);
  const errors = [];
  const onError = (error) => errors.push(error);
  const messages = () => errors.map(({ message }) => message);
  return { store, errors, messages, ...persist(store, { key: 'k', storage, onError, ...options }) };
}

/** A window of its own for each test. It gives a function that sends it an event. */
export function inBrowser(localStorage?) {
  const [window, document] = [
    Object.assign(new EventTarget(), { localStorage }),
    new EventTarget(),
  ];
  vi.stubGlobal('window', window).stubGlobal('document', document);
  return (type, fields?) =>
    (type === 'visibilitychange' ? document : window).dispatchEvent(
      Object.assign(new Event(type), fields),
    );
}
