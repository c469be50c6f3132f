import { forAllAsync, times } from '@optics/testing';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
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

describe('a removal that meets a text which never had the row', () => {
  /** `remover` and `other` read the new row together with a save that `stale` has, so cannot add it again. */
  async function afterAdding() {
    const { tabs, texts } = openTabs(4);
    const [adder, other, remover, stale] = tabs;
    adder.edit('x1', { title: 'Seen by all' });
    await adder.flush();
    await stale.hear();
    adder.add('new', 'x');
    await adder.flush();
    await other.hear();
    await remover.hear();
    const saveStale = () => (stale.edit('y1', { title: 'Stale' }), stale.flush());
    return { tabs, texts, adder, other, remover, stale, saveStale };
  }

  test.each([true, false])('outlasts it (saved: %s)', async (isSaved) => {
    const { tabs, texts, adder, other, remover, stale, saveStale } = await afterAdding();
    remover.remove('new');
    if (isSaved) await remover.flush();
    await saveStale();
    await settle([remover, other, adder, stale], texts);
    for (const { card, errors } of tabs)
      expect([card('new'), card('y1').title, errors]).toEqual([undefined, 'Stale', []]);
  });

  test('outlasts it when another tab is the first to make it again', async () => {
    const { tabs, texts, adder, other, remover, stale, saveStale } = await afterAdding();
    remover.remove('new');
    await remover.flush();
    await other.hear();
    await saveStale();
    await settle([other, remover, adder, stale], texts);
    for (const { card, errors } of tabs) expect([card('new'), errors]).toEqual([undefined, []]);
  });

  test('is a conflict if the row comes back edited', async () => {
    const { tabs, texts, adder, remover, saveStale } = await afterAdding();
    remover.remove('new');
    await saveStale();
    await remover.hear();
    adder.edit('new', { title: 'Edited' });
    await settle(tabs, texts);
    for (const { card } of tabs) expect(card('new').title).toBe('Edited');
    expect(remover.errors).toEqual([expect.stringContaining('changed both')]);
  });

  test('does not bring back a row that was added with it, and has been removed since', async () => {
    const { tabs, texts, remover, stale, saveStale } = await afterAdding();
    remover.remove('new');
    remover.add('brief', 'y');
    await saveStale();
    await remover.hear();
    await stale.hear();
    stale.remove('brief');
    await stale.flush();
    await settle(tabs, texts);
    for (const { card, errors } of tabs)
      expect([card('new'), card('brief'), errors]).toEqual([undefined, undefined, []]);
  });

  test('can be undone while the row is missing', async () => {
    const { tabs, texts, remover, saveStale } = await afterAdding();
    remover.remove('new');
    await saveStale();
    await remover.hear();
    remover.history.undo();
    await remover.flush();
    await settle(tabs, texts);
    for (const { card, errors } of tabs) expect([card('new'), errors]).toEqual([{ id: 'new' }, []]);
  });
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

/** Any conflict excuses a lost edit, and these kinds cause few. They work on the added cards alone. */
const CHURN = ['add', 'add', 'remove', 'remove', 'save', 'save', 'save', 'hear', 'catch up'];

test.each([
  [3, 'all edits', KINDS, false],
  [3, 'a slow storage', KINDS, true],
  [5, 'all edits', KINDS, false],
  [4, 'cards that come and go', CHURN, false],
])('%i tabs converge, double no card, and lose no edit in silence: %s', (count, _, kinds, isSlow) =>
  forAllAsync(
    schedules(count, kinds),
    async (moves) => {
      const { tabs, texts } = openTabs(count, { isSlow });
      const everyTab = [...tabs];
      await settle(tabs, texts);
      /** What was done, as a question to a board. */
      const facts = [];
      const changes = [];
      /** The step by which every tab had heard of everything. */
      let settledAt = 0;

      for (const [step, [index, kind, a, b]] of moves.entries()) {
        const tab = tabs[index];
        const before = tab.store.get();
        const cards = cardsOf(before).filter((it) => kinds !== CHURN || it.id.startsWith('new'));
        const id = cards[a % cards.length]?.id;
        const column = 'xyz'[b % 3];
        const cardIn = (board, sought = id) => cardsOf(board).find((it) => it.id === sought);
        let holds;
        if (kind === 'save') await tab.flush();
        else if (kind === 'hear') await tab.hear(1);
        else if (kind === 'catch up') await tab.hear();
        else if (kind === 'fail') tab.failOnce(a % 2 ? 'before' : 'after');
        else if (kind === 'undo') tab.history.undo();
        else if (kind === 'reload') {
          // A page cannot make its saves again once it has closed, so the others must have seen them.
          await settle(tabs, texts);
          settledAt = step;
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
          if (columnOf(before, id) !== column) holds = (board) => columnOf(board, id) === column;
        } else if (id) {
          const key = kind === 'note' ? `note${step}` : 'title';
          tab.edit(id, { [key]: step });
          holds = (board) => cardIn(board)?.[key] === step;
        }

        const after = tab.store.get();
        if (kind === 'undo' || (holds && kind !== 'add'))
          changes.push({ before, after, tab, step });
        if (holds) facts.push({ holds, kind, tab, step, settledAt });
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
      // A fact need not last if a user has changed a board where it held. That may have been earlier
      // in the schedule, since two tabs may do the same, but then not a change that its author knew of.
      const wasKnown = (change, fact) =>
        change.step < (change.tab === fact.tab ? fact.step : fact.settledAt);
      const isChanged = (fact) =>
        changes.some((it) => fact.holds(it.before) && !fact.holds(it.after) && !wasKnown(it, fact));
      // No two tabs write one note, so not even a conflict may cost one.
      const lost = facts
        .filter((fact) => !isChanged(fact))
        .filter(({ holds, kind }) => !holds(board) && (errors.length === 0 || kind === 'note'));
      expect(lost.map(({ kind, step }) => `${kind} ${step}`)).toEqual([]);
    },
    1_500,
  ),
);
