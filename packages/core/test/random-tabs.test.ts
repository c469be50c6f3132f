import { forAllAsync, times } from '@optics/testing';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import * as library from '../src/store/index.js';
import { cardsOf, columnOf, openTab, schedules, settle } from './support/tabs.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void (vi.useRealTimers(), vi.unstubAllGlobals()));

function openTabs(count, options?) {
  const texts = [null];
  const tabs = times(count, () => openTab(library, texts, options));
  return { tabs, texts };
}

test('a card that two tabs move to different columns is there once', async () => {
  const { tabs, texts } = openTabs(2);
  tabs[0].move('x1', 'y');
  tabs[1].move('x1', 'z');
  vi.runAllTimers();
  await settle(tabs, texts);
  expect(cardsOf(tabs[1].store.get()).filter(({ id }) => id === 'x1')).toHaveLength(1);
  expect(tabs.flatMap(({ errors }) => errors)).toEqual([expect.stringContaining('changed both')]);
});

test("an undo leaves another tab's edit alone", async () => {
  const { tabs, texts } = openTabs(2);
  tabs[0].remove('x1');
  await settle(tabs, texts);
  tabs[1].edit('x2', { title: 'New' });
  await settle(tabs, texts);
  tabs[0].history.undo();
  await settle(tabs, texts);
  for (const { store } of tabs)
    expect(store.get()[0].cards).toEqual([{ id: 'x1' }, { id: 'x2', title: 'New' }]);
});

test.each([
  [0, 1],
  [1, 0],
])("a stale tab's save costs no edit of a new row (tab %i hears first)", async (first, second) => {
  const { tabs, texts } = openTabs(3);
  const [a, b, stale] = tabs;
  a.add('new', 'x');
  a.edit('new', { title: 'A' });
  await a.flush();
  await b.hear();
  b.edit('new', { title: 'B' });
  await b.flush();
  stale.edit('y1', { title: 'C' });
  await stale.flush();
  await settle([tabs[first], tabs[second], stale], texts);
  for (const { card, errors } of tabs)
    expect([card('new').title, card('y1').title, errors]).toEqual(['B', 'C', []]);
});

const KINDS = [
  'note',
  'title',
  'add',
  'move',
  'remove',
  'undo',
  'save',
  'save',
  'hear',
  'hear',
  'catch up',
  'fail',
  'reload',
];

test.each([
  [3, false],
  [3, true],
  [5, false],
])('%i tabs converge, double no card, and lose no edit in silence (slow: %s)', (count, isSlow) =>
  forAllAsync(
    schedules(count, KINDS),
    async (moves) => {
      const { tabs, texts } = openTabs(count, { isSlow });
      const everyTab = [...tabs];
      await settle(tabs, texts);
      /** What was done, as a question to a board. It is void once a user who saw it has changed it. */
      const facts = new Set();
      /** A card that a tab moves away and back again may never have moved, for all the others know. */
      const visited = new Set();

      for (const [step, [index, kind, a, b]] of moves.entries()) {
        const tab = tabs[index];
        const before = tab.store.get();
        const cards = cardsOf(before);
        const id = cards[a % cards.length]?.id;
        const column = 'xyz'[b % 3];
        const cardIn = (board, sought = id) => cardsOf(board).find((it) => it.id === sought);
        for (const card of cards) visited.add(`${index} ${card.id} ${columnOf(before, card.id)}`);
        let holds;
        if (kind === 'save') await tab.flush();
        else if (kind === 'hear') await tab.hear(1);
        else if (kind === 'catch up') await tab.hear();
        else if (kind === 'fail') tab.failOnce(a % 2 ? 'before' : 'after');
        else if (kind === 'undo') tab.history.undo();
        else if (kind === 'reload') {
          // A page cannot make its saves again once it has closed, so the others must have seen them.
          await settle(tabs, texts);
          tab.stop();
          everyTab.push((tabs[index] = openTab(library, texts, { isSlow })));
          await tabs[index].ready;
        } else if (kind === 'add') {
          tab.add(`new${step}`, column, a % 3);
          holds = (board) => cardIn(board, `new${step}`);
        } else if (id && kind === 'remove') {
          tab.remove(id);
          holds = (board) => !cardIn(board);
        } else if (id && kind === 'move') {
          tab.move(id, column, a % 3);
          if (!visited.has(`${index} ${id} ${column}`))
            holds = (board) => columnOf(board, id) === column;
        } else if (id) {
          const key = kind === 'note' ? `note${step}` : 'title';
          tab.edit(id, { [key]: step });
          holds = (board) => cardIn(board)?.[key] === step;
        }

        const after = tab.store.get();
        if (holds || kind === 'undo' || kind === 'move') {
          for (const fact of facts)
            if (fact.holds(before) && !fact.holds(after)) facts.delete(fact);
        }
        if (holds) facts.add({ holds, kind, step });
        const ids = cardsOf(after).map((it) => it.id);
        expect(new Set(ids).size).toBe(ids.length);
      }

      await settle(tabs, texts);
      const board = tabs[0].store.get();
      for (const tab of tabs) {
        expect(tab.store.get()).toEqual(board);
        tab.stop();
      }
      const errors = everyTab.flatMap((tab) => tab.errors).filter((it) => !it.includes('broken'));
      expect(errors.filter((it) => !it.includes('changed both'))).toEqual([]);
      // No two tabs write one note, so not even a conflict may cost one.
      const lost = [...facts].filter(
        ({ holds, kind }) => !holds(board) && (errors.length === 0 || kind === 'note'),
      );
      expect(lost.map(({ kind, step }) => `${kind} ${step}`)).toEqual([]);
    },
    1_500,
  ),
);
