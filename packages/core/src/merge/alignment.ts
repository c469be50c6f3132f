// Which parts of three containers stand for one another.
import { pairEqual } from '../identity/pair-equal.js';
import { pairRows } from '../identity/pair-rows.js';
import { Pairing, type Origins } from '../identity/pairing.js';
import { rowIdOf, type RowKeys } from '../identity/row-key.js';
import { addToGroup } from '../model/groups.js';
import { NONE } from '../model/markers.js';
import type { Alignment } from './order.js';
import { pairParts, type Parts } from './parts.js';
import type { Sides } from './types.js';

type IndexPair = [mine: number, theirs: number];

const addedIn = (origins: Origins): number[] =>
  [...origins.keys()].filter((index) => origins[index] === undefined);

const pick = (list: readonly unknown[], indexes: readonly number[]): unknown[] =>
  indexes.map((index) => list[index]);

/** Turns a pairing of some of my parts with some of theirs into indexes of the whole sides. */
const indexPairsOf = (
  mine: readonly number[],
  theirs: readonly number[],
  origins: Origins,
): IndexPair[] =>
  origins.flatMap((from, to): IndexPair[] =>
    from === undefined ? [] : [[mine[from] as number, theirs[to] as number]],
  );

/** Values that never repeat, such as tags. One that both sides add is added once, wherever they put it. */
const isSetLike = ({ values }: Parts): boolean =>
  values.every((value) => typeof value === 'string' || typeof value === 'number') &&
  new Set(values).size === values.length;

/** The changed elements of a side, by the last element before them that neither side has changed. */
function changesByGap(
  origins: Origins,
  isUnchanged: (from: number) => boolean,
  counts: (index: number) => boolean,
): Map<number | undefined, number[]> {
  const gaps = new Map<number | undefined, number[]>();
  let gap: number | undefined;
  origins.forEach((from, index) => {
    if (from !== undefined && isUnchanged(from)) gap = from;
    else if (counts(index)) addToGroup(gaps, gap, index);
  });
  return gaps;
}

/**
 * Equal elements with no id that both sides have put in one stretch of a list. One side may seem to
 * have edited an element into it, by removing its neighbour. That edit is taken out of `origins`.
 */
function equalAdditions(
  parts: Sides<Parts>,
  origins: Omit<Sides<Origins>, 'base'>,
  property: string,
): IndexPair[] {
  const isKept = (side: 'mine' | 'theirs', index: number): boolean => {
    const from = origins[side][index];
    return from !== undefined && Object.is(parts.base.values[from], parts[side].values[index]);
  };
  const [myKept, theirKept] = (['mine', 'theirs'] as const).map(
    (side) => new Set(origins[side].filter((_, index) => isKept(side, index))),
  );
  const isOneStretch = Object.values(parts).every(isSetLike);
  const changesOf = (side: 'mine' | 'theirs'): ReturnType<typeof changesByGap> =>
    changesByGap(
      origins[side],
      (from) => !isOneStretch && Boolean(myKept?.has(from) && theirKept?.has(from)),
      (index) => !isKept(side, index) && rowIdOf(parts[side].values[index], property) === undefined,
    );

  const theirChanges = changesOf('theirs');
  const addedByBoth = [...changesOf('mine')].flatMap(([gap, mine]) => {
    const theirs = theirChanges.get(gap) ?? [];
    const [myValues, theirValues] = [
      pick(parts.mine.values, mine),
      pick(parts.theirs.values, theirs),
    ];
    const pairs = pairRows(myValues, theirValues, { key: null, followsEdits: false });
    return indexPairsOf(mine, theirs, pairs).filter(
      ([my, their]) => origins.mine[my] === undefined || origins.theirs[their] === undefined,
    );
  });
  for (const [my, their] of addedByBoth) origins.mine[my] = origins.theirs[their] = undefined;
  return addedByBoth;
}

export function align(parts: Sides<Parts>, rowKeys: RowKeys): Alignment {
  const mine = pairParts(parts.base, parts.mine, rowKeys);
  const theirs = pairParts(parts.base, parts.theirs, rowKeys);
  const alignment = { baseLength: parts.base.values.length, mine, theirs };
  if (!mine.includes(undefined) && !theirs.includes(undefined)) {
    return { ...alignment, addedByBoth: new Map() };
  }

  const [myAdded, theirAdded] = [addedIn(mine), addedIn(theirs)];
  const namesOf = ({ keys, values }: Parts, indexes: number[]): unknown[] =>
    keys
      ? pick(keys, indexes)
      : pick(values, indexes).map((row) => rowIdOf(row, rowKeys.property) ?? NONE);
  const [myNames, theirNames] = [namesOf(parts.mine, myAdded), namesOf(parts.theirs, theirAdded)];
  const byName = new Pairing(myAdded.length, theirAdded.length);
  pairEqual(byName, myNames, theirNames);

  const hasUnnamed = [...myNames, ...theirNames].includes(NONE);
  const addedByBoth = [
    ...indexPairsOf(myAdded, theirAdded, byName.origins),
    ...(hasUnnamed ? equalAdditions(parts, alignment, rowKeys.property) : []),
  ];
  return { ...alignment, addedByBoth: new Map(addedByBoth) };
}
