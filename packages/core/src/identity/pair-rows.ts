// Which row is which: the one answer, for merges, forms and reshaped lists.
import { NONE } from '../model/markers.js';
import { isDataObject } from '../model/values.js';
import { gapsBetween } from './align/align.js';
import { pairEqual, pairIdentical } from './pair-equal.js';
import { Pairing, type Origins } from './pairing.js';
import { DEFAULT_ROW_KEY, rowIdOf } from './row-key.js';

type List = readonly unknown[];
type IdOf = (row: unknown) => unknown;

/** The options of {@link pairRows}. */
export interface PairOptions {
  /** The property that names a row. It defaults to `'id'`, and `null` is none. */
  readonly key?: PropertyKey | null | undefined;
  /** With `false`, a row with no id is found only if its data is equal. */
  readonly followsEdits?: boolean | undefined;
}

const REPEATED = -1;

const MAX_CLUES = 8;

/** Flags, and two numbers such as a range or a point, mean something by their position alone. */
const isTuple = (list: List): boolean =>
  list.every((value) => typeof value === 'boolean') ||
  (list.length === 2 && list.every((value) => typeof value === 'number'));

/** Pairs the objects that have kept their index, counted from either end. That needs no table. */
function pairShared(pairing: Pairing, before: List, after: List): void {
  for (const shift of new Set([0, before.length - after.length])) {
    const end = Math.min(after.length, before.length - shift);
    for (let to = Math.max(0, -shift); to < end; to++) {
      const row = after[to];
      if (row === before[to + shift] && isDataObject(row)) pairing.pair(to + shift, to);
    }
  }
}

/** Pairs the rows whose name occurs once in each list. A string or a number is its own name. */
function pairByName(pairing: Pairing, before: List, after: List, idOf: IdOf): void {
  const nameOf = (row: unknown): unknown => (isDataObject(row) ? idOf(row) : row);
  const indexes = new Map<unknown, number>();
  for (const from of pairing.unpairedOld()) {
    const name = nameOf(before[from]);
    if (name !== undefined) indexes.set(name, indexes.has(name) ? REPEATED : from);
  }
  const claims = new Array<number | undefined>(before.length).fill(undefined);
  for (const to of pairing.unpairedNew()) {
    const from = indexes.get(nameOf(after[to])) ?? REPEATED;
    if (from === REPEATED || isDataObject(before[from]) !== isDataObject(after[to])) continue;
    claims[from] = claims[from] === undefined ? to : REPEATED;
  }
  claims.forEach((to = REPEATED, from) => {
    if (to !== REPEATED) pairing.pair(from, to);
  });
}

/** Pairs the rows whose ids repeat, in order, and those whose ids are objects. */
function pairByOtherIds(pairing: Pairing, before: List, after: List, idOf: IdOf): void {
  const idsOf = (rows: List): List => Array.from(rows, (row) => idOf(row) ?? NONE);
  const [oldIds, newIds] = [idsOf(before), idsOf(after)];
  pairIdentical(pairing, oldIds, newIds);
  if (!pairing.isDone) pairEqual(pairing, oldIds, newIds);
}

/** Pairs the rows with no id that stand in the same stretch, as `diff` aligns the lists. */
function pairAligned(pairing: Pairing, before: List, after: List, idOf: IdOf): void {
  const { origins } = pairing;
  const isOldOpen = (from: number): boolean =>
    pairing.isFree(from) && idOf(before[from]) === undefined;
  const isNewOpen = (to: number): boolean =>
    origins[to] === undefined && idOf(after[to]) === undefined;
  const [oldOpen, newOpen] = [
    pairing.unpairedOld().filter(isOldOpen),
    pairing.unpairedNew().filter(isNewOpen),
  ];
  if (oldOpen.length === 0 || newOpen.length === 0) return;
  // After edits alone, the objects that differ are still in their positions.
  const isInPlace = (from: number, at: number): boolean =>
    from === newOpen[at] && isDataObject(before[from]);
  if (oldOpen.length === newOpen.length && oldOpen.every(isInPlace)) {
    for (const index of oldOpen) pairing.pair(index, index);
    return;
  }

  // Where rows have come or gone too, a text that has stayed says more than a position does.
  const sample = oldOpen.length === newOpen.length ? undefined : before[oldOpen[0] as number];
  for (const field of Object.keys(isDataObject(sample) ? sample : {}).slice(0, MAX_CLUES)) {
    pairByName(pairing, before, after, (row) => {
      const text = idOf(row) === undefined && rowIdOf(row, field);
      return typeof text === 'string' && text !== '' ? text : undefined;
    });
  }

  // The aligner gets text in place of each row, so that it need not look inside any.
  const tokenOf = (row: unknown, name: string): string =>
    isDataObject(row) ? name : `${typeof row} ${String(row)}`;
  const oldTokens = Array.from(before, (row, from) => tokenOf(row, `old ${from}`));
  const newTokens = Array.from(after, (row, to) => {
    const from = origins[to];
    return from === undefined ? tokenOf(row, `new ${to}`) : oldTokens[from];
  });

  let [from, to] = [0, 0];
  function pairInOrder(oldEnd: number, newEnd: number): void {
    while (from < oldEnd && to < newEnd) {
      if (!isOldOpen(from)) from++;
      else if (!isNewOpen(to)) to++;
      else pairing.pair(from, to);
    }
    [from, to] = [oldEnd, newEnd];
  }
  for (const gap of gapsBetween(oldTokens, newTokens)) {
    pairInOrder(gap.from, gap.to);
    pairInOrder(gap.from + gap.oldCount, gap.to + gap.newCount);
  }
  pairInOrder(before.length, after.length);
}

/**
 * For those who write bindings: for each row of `after`, its index in `before`, as `merge` sees it.
 * A row is known by its id, else by its data, else by where it stands among the others.
 *
 * @example
 * import { pairRows } from '@optics/core/keys';
 * pairRows([{ id: 7 }, { id: 8 }], [{ id: 8, seen: true }, { id: 9 }]); // => [1, undefined]
 */
export function pairRows(
  before: readonly unknown[],
  after: readonly unknown[],
  { key = DEFAULT_ROW_KEY, followsEdits = true }: PairOptions = {},
): Origins {
  const pairing = new Pairing(before.length, after.length);
  const idOf: IdOf = (row) => (key === null ? undefined : rowIdOf(row, key));
  // A value that repeats, such as a 0, says less about an element than its neighbours do.
  const comparable = (rows: List): List =>
    followsEdits ? Array.from(rows, (row) => (isDataObject(row) ? row : NONE)) : rows;

  if (followsEdits && before.length === after.length && isTuple(before) && isTuple(after))
    return [...after.keys()];

  const passes = [
    (): void => pairShared(pairing, before, after),
    (): void => pairByName(pairing, before, after, idOf),
    (): void => pairEqual(pairing, comparable(before), comparable(after), followsEdits),
    (): void => pairByOtherIds(pairing, before, after, idOf),
    (): void => (followsEdits ? pairAligned(pairing, before, after, idOf) : undefined),
  ];
  for (const pass of passes) if (!pairing.isDone) pass();
  return pairing.origins;
}
