import { optic, type OpticError } from '@optics/core';
import { sameData } from '@optics/core/keys';
import { diff, type PatchOperation } from '@optics/core/patch';
import {
  batch,
  connectDevTools,
  derive,
  lay,
  persist,
  undoable,
  type Focus,
  type ReadFocus,
} from '@optics/core/store';
import { clearWhenSaved } from '../../../ui/storage-trouble.js';
import { columnsSchema, firstColumns, type Card, type Column } from './cards.js';

const store = lay({
  columns: firstColumns(),
  filter: '',
  /** The card last typed in. It stays in sight when an edit ends its match. */
  activeId: null as number | null,
  lastPatch: [] as PatchOperation[],
  trouble: null as OpticError | null,
});

export const columns = store.using('columns');
export const filter = store.using('filter');
export const activeId = store.using('activeId');
export const lastPatch = store.using('lastPatch');
export const trouble = store.using('trouble');

// These follow the columns alone. The filter is neither saved nor undone.
const { flush } = persist(columns, {
  key: 'optics-demo-board',
  schema: columnsSchema,
  onError: trouble.set,
});
clearWhenSaved(columns, trouble, flush);
// Undo takes back this tab's own steps, and leaves what another tab has done.
export const history = undoable(columns, { limit: 1000 });
connectDevTools(columns, { name: 'Optics board' });

let before = columns.get();
columns.reflect((after) => {
  lastPatch.set(diff(before, after));
  before = after;
});

const allCards = optic<Column[]>().focus('[*].cards[*]');

export const cardCount = derive([columns], (all) => allCards.getAll(all).length);
export const urgentCount = derive(
  [columns],
  (all) => allCards.when((card) => card.urgent).getAll(all).length,
);

export function matchingIds(cards: Focus<Card[]>): ReadFocus<Set<number | string>> {
  return derive([cards, filter, activeId], (all, text, active) => {
    const wanted = text.trim().toLowerCase();
    const isNumber = /^#\d+$/.test(wanted);
    const matches = ({ id, title }: Card): boolean =>
      id === active ||
      (isNumber
        ? `#${id}` === wanted
        : `#${id} ${title}`.toLowerCase().includes(wanted));
    return new Set(all.filter(matches).map(({ id }) => id));
  });
}

export function setFilter(text: string): void {
  batch(() => {
    filter.set(text);
    activeId.set(null);
  });
}

/** The batch makes the two writes one step of undo, and one patch. */
export function move(card: Focus<Card>, to: Focus<Column>): void {
  const moved = card.get();
  batch(() => {
    card.remove();
    to.using('cards').update((cards) => [moved, ...cards]);
  });
}

/** Gives the card's id. That is random, since another tab may be adding a card too. */
export function addCard(to: Focus<Column>): number {
  const taken = new Set(allCards.prop('id').getAll(columns.get()));
  let id: number;
  do id = 10_000 + Math.floor(Math.random() * 990_000);
  while (taken.has(id));
  batch(() => {
    activeId.set(id);
    to.using('cards').update((cards) => [{ id, title: '', urgent: false }, ...cards]);
  });
  return id;
}

/** What starting over has replaced. Unlike a step to undo, it outlasts a reload. */
export const setAside = lay<Column[] | null>(null);
persist(setAside, {
  key: 'optics-demo-board-set-aside',
  schema: columnsSchema.nullable(),
  onError: trouble.set,
});

const ownColumns = (): Column[] | null =>
  sameData(columns.get(), firstColumns()) ? null : columns.get();

export function startOver(): void {
  const own = ownColumns();
  if (!own) return;
  setAside.set(own);
  columns.set(firstColumns());
}

/** The two change places, so that what was done since is not lost either. */
export function bringBack(): void {
  const own = ownColumns();
  columns.set(setAside.get() ?? columns.get());
  setAside.set(own);
}
