// Tabs that edit one board. Each reads from a copy of the storage that can fall behind.
import fc from 'fast-check';
import { expect } from 'vitest';
import { inBrowser } from './storages.js';

const BOARD = ['x', 'y', 'z'].map((id) => ({ id, cards: [{ id: `${id}1` }, { id: `${id}2` }] }));

export const cardsOf = (board) => board.flatMap(({ cards }) => cards);
export const columnOf = (board, id) =>
  board.find(({ cards }) => cards.some((it) => it.id === id))?.id;

const withCards = (board, change) =>
  board.map((column) => ({ ...column, cards: change(column.cards, column) }));
const without = (board, id) => withCards(board, (cards) => cards.filter((it) => it.id !== id));
const withCard = (board, card, target, index) =>
  withCards(board, (cards, { id }) => (id === target ? cards.toSpliced(index, 0, card) : cards));

/** `texts` has all that was ever written. `library` is the entry point `store` of some release. */
export function openTab(library, texts, { isSlow = false } = {}) {
  let position = texts.length - 1;
  let failure;
  const answer = (run) => (isSlow ? Promise.resolve().then(run) : run());
  const storage = {
    getItem: () => answer(() => texts[position]),
    setItem: (key, text) =>
      answer(() => {
        const how = failure;
        failure = undefined;
        if (key === 'k' && how !== 'before') position = texts.push(text) - 1;
        if (how) throw new Error('broken');
      }),
  };
  const send = inBrowser();
  const store = library.lay(BOARD);
  const errors = [];
  const saving = library.persist(store, {
    key: 'k',
    storage,
    onError: (it) => errors.push(it.message),
  });
  const edit = (id, fields) =>
    store.update((board) =>
      withCards(board, (cards) => cards.map((it) => (it.id === id ? { ...it, ...fields } : it))),
    );
  return {
    ...saving,
    store,
    errors,
    edit,
    history: library.undoable(store),
    add: (id, column, index = 0) => store.update((board) => withCard(board, { id }, column, index)),
    remove: (id) => store.update((board) => without(board, id)),
    move: (id, column, index = 0) =>
      store.update((board) =>
        withCard(
          without(board, id),
          cardsOf(board).find((it) => it.id === id),
          column,
          index,
        ),
      ),
    card: (id) => cardsOf(store.get()).find((it) => it.id === id),
    failOnce: (how) => (failure = how),
    async hear(count = Infinity) {
      position = Math.min(position + count, texts.length - 1);
      send('storage', { key: 'k' });
      await saving.flush();
    },
  };
}

/** Lets all hear of everything, until none has more to save. */
export async function settle(tabs, texts) {
  for (let round = 0, known = 0; known !== texts.length || round < 3; round++) {
    expect(round).toBeLessThan(10);
    known = texts.length;
    for (const tab of tabs) await tab.hear();
  }
}

/** Each move is `[tab, kind, a, b]`, and the two numbers choose a card and a position. */
export const schedules = (tabCount, kinds) =>
  fc.array(fc.tuple(fc.nat(tabCount - 1), fc.constantFrom(...kinds), fc.nat(11), fc.nat(8)), {
    maxLength: 60,
    size: 'max',
  });
