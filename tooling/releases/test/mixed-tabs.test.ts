// After a deploy, a tab that was left open still runs the last release.
import { forAllAsync } from '@optics/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { memory } from '../../../packages/core/test/support/storages.js';
import { cardsOf, openTab, schedules, settle } from '../../../packages/core/test/support/tabs.js';
import { RELEASED, today } from './cores.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

describe.each(RELEASED)('beside %s', (_, released) => {
  const [older, newer] = [released.entries.store, today.entries.store];

  test.each([
    ['its text opens today', older, newer],
    ["today's text opens there", newer, older],
  ])('%s', async (__, writer, reader) => {
    const inner = memory();
    const storage = { ...inner, getItem: async (key) => inner.getItem(key) };
    const onError = vi.fn();
    const value = { rows: [{ id: 1 }, { id: 1 }, null], text: '\ud800', order: { z: 1, a: 2 } };
    const [from, to] = [writer.lay({}), reader.lay({ order: { a: 2, z: 1 } })];
    const saving = writer.persist(from, { key: 'k', storage, onError });
    from.set(value);
    await saving.flush();
    await reader.persist(to, { key: 'k', storage, onError }).ready;
    expect([JSON.stringify(to.get()), onError.mock.calls]).toEqual([JSON.stringify(value), []]);
  });

  test('tabs of both releases lose no edit of their own cards', () =>
    forAllAsync(
      schedules(3, ['note', 'add', 'remove', 'save', 'hear']),
      async (moves) => {
        const texts = [null];
        const tabs = [newer, older, newer].map((library) => openTab(library, texts));
        const expected = new Map(cardsOf(tabs[0].store.get()).map((card) => [card.id, card]));
        for (const [step, [index, kind, a]] of moves.entries()) {
          const [tab, column] = [tabs[index], 'xyz'[index]];
          const own = [...expected.keys()].filter((id) => id.startsWith(column));
          const id = kind === 'add' ? `${column}-${step}` : own[a % own.length];
          if (kind === 'save') await tab.flush();
          else if (kind === 'hear') await tab.hear(1);
          else if (id && kind === 'remove') {
            tab.remove(id);
            expected.delete(id);
          } else if (id) {
            if (kind === 'add') tab.add(id, column);
            tab.edit(id, { note: step });
            expected.set(id, { id, note: step });
          }
        }
        await settle(tabs, texts);
        for (const { store, errors, stop } of tabs) {
          const cards = cardsOf(store.get());
          expect([new Map(cards.map((card) => [card.id, card])), cards.length, errors]).toEqual([
            expected,
            expected.size,
            [],
          ]);
          stop();
        }
      },
      1_000,
    ));
});
