// Finds values by their contents, without comparing each with every other. `NONE` holds the position
// of a value that takes no part.
import { addToGroup } from '../model/groups.js';
import { NONE } from '../model/markers.js';
import { isDataObject } from '../model/values.js';
import { fingerprintOf } from './fingerprint.js';
import type { Pairing } from './pairing.js';
import { isPlainlyEqual } from './plainly-equal.js';
import { sameData } from './same-data.js';

type List = readonly unknown[];

/** Each group is last first, because taking from the end of an array costs nothing. */
function groupOld(pairing: Pairing, tokenAt: (from: number) => unknown): Map<unknown, number[]> {
  const groups = new Map<unknown, number[]>();
  for (const from of pairing.unpairedOld().reverse()) {
    const token = tokenAt(from);
    if (token !== NONE) addToGroup(groups, token, from);
  }
  return groups;
}

/** Pairs the values that are identical, in order. */
export function pairIdentical(pairing: Pairing, before: List, after: List): void {
  if (pairing.isDone) return;
  const groups = groupOld(pairing, (from) => before[from]);
  for (const to of pairing.unpairedNew()) {
    const from = groups.get(after[to])?.pop();
    if (from !== undefined) pairing.pair(from, to);
  }
}

/**
 * Pairs the values that are equal: the identical ones first, then those at the same index. With
 * `mayGuess`, a large value takes the only one that starts alike. Comparing the two to the end, at
 * each level of deep data, would take quadratic time.
 */
export function pairEqual(pairing: Pairing, before: List, after: List, mayGuess = false): void {
  pairing.pairInPlace((index) => after[index] !== NONE && before[index] === after[index]);
  pairIdentical(pairing, before, after);
  pairing.pairInPlace(
    (index) => isDataObject(after[index]) && isPlainlyEqual(before[index], after[index]),
  );
  const wanted = pairing.unpairedNew().filter((to) => isDataObject(after[to]));
  if (pairing.isDone || wanted.length === 0) return;
  // One value that differs, in its own position, is an edit whatever it holds.
  const left = pairing.unpairedOld();
  if (mayGuess && left.length === 1 && wanted.length === 1 && left[0] === wanted[0]) return;

  const groups = groupOld(pairing, (from) =>
    isDataObject(before[from]) ? fingerprintOf(before[from]).text : NONE,
  );
  const searches = wanted.map((to) => {
    const { text, isPartial } = fingerprintOf(after[to]);
    const group = groups.get(text) ?? [];
    return { to, group, isGuessed: mayGuess && isPartial && group.length === 1 };
  });
  for (const { to, group, isGuessed } of searches) {
    if (isGuessed) pairing.pair(group[0] as number, to);
    else if (group.length > 1 && pairing.isFree(to) && sameData(before[to], after[to])) {
      pairing.pair(to, to);
    }
  }
  for (const { to, group } of searches) {
    for (let at = group.length - 1; at >= 0 && pairing.origins[to] === undefined; at--) {
      const from = group[at] as number;
      if (pairing.isFree(from) && sameData(before[from], after[to])) pairing.pair(from, to);
      if (!pairing.isFree(from)) group.splice(at, 1);
    }
  }
}
