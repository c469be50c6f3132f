// Works out which elements of two lists stand for one another.
import { isObject } from '../../model/values.js';
import { isJsonEqual } from '../../json/equality.js';
import { isPlainlyEqual } from '../plainly-equal.js';
import { anchorsBetween, type Anchor } from './anchors.js';
import type { Gap, List } from './gap.js';
import { sampleOf, TOKENS, type TokenOf } from './tokens.js';

const hasEqualContent = (a: unknown, b: unknown): boolean =>
  isPlainlyEqual(a, b) || isJsonEqual(a, b);

/** What is left of a gap without the elements that both sides start or end with. */
function trimmed(before: List, after: List, gap: Gap): Gap {
  let { from, to, oldCount, newCount } = gap;
  // If a row came or went, those after it have shifted, and only their content can show that.
  const isEqual = oldCount === newCount ? Object.is : hasEqualContent;
  const isSame = (old: unknown, fresh: unknown): boolean => old === fresh || isEqual(old, fresh);
  while (oldCount > 0 && newCount > 0 && isSame(before[from], after[to])) {
    from++;
    to++;
    oldCount--;
    newCount--;
  }
  while (
    oldCount > 0 &&
    newCount > 0 &&
    isSame(before[from + oldCount - 1], after[to + newCount - 1])
  ) {
    oldCount--;
    newCount--;
  }
  return { from, to, oldCount, newCount };
}

/** Whether there is more than one way to pair its elements. */
const isOpen = ({ oldCount, newCount }: Gap): boolean => oldCount * newCount > 1;

/** The gaps around some anchors, and a match for each anchor whose two elements are not identical. */
function splitAt(before: List, after: List, gap: Gap, anchors: readonly Anchor[]): Gap[] {
  const gaps: Gap[] = [];
  let { from, to } = gap;
  const closeAt = (oldEnd: number, newEnd: number): void => {
    if (oldEnd === from && newEnd === to) return;
    gaps.push(trimmed(before, after, { from, to, oldCount: oldEnd - from, newCount: newEnd - to }));
  };
  for (const [old, fresh] of anchors) {
    closeAt(gap.from + old, gap.to + fresh);
    from = gap.from + old;
    to = gap.to + fresh;
    if (before[from] !== after[to])
      gaps.push({ from, to, oldCount: 1, newCount: 1, isMatch: true });
    from++;
    to++;
  }
  closeAt(gap.from + gap.oldCount, gap.to + gap.newCount);
  return gaps;
}

function splitByToken(before: List, after: List, gap: Gap, tokenOf: TokenOf): Gap[] {
  if (!isOpen(gap)) return [gap];
  const old = Array.from(before.slice(gap.from, gap.from + gap.oldCount), tokenOf);
  const fresh = Array.from(after.slice(gap.to, gap.to + gap.newCount), tokenOf);
  const anchors = anchorsBetween(old, fresh);
  return anchors.length > 0 ? splitAt(before, after, gap, anchors) : [gap];
}

/** After edits alone, shared rows are still in their places, and no table is needed to find them. */
function splitAtRowsInPlace(before: List, after: List, gap: Gap): Gap[] {
  if (gap.oldCount !== gap.newCount) return [gap];
  const gaps: Gap[] = [];
  let start = 0;
  for (let offset = 0; offset <= gap.oldCount; offset++) {
    const row = before[gap.from + offset];
    if (offset < gap.oldCount && !(row === after[gap.to + offset] && isObject(row))) continue;
    const count = offset - start;
    if (count > 0)
      gaps.push({ from: gap.from + start, to: gap.to + start, oldCount: count, newCount: count });
    start = offset + 1;
  }
  return gaps;
}

/** Roughly how many elements a gap changes. It stops counting past `enough`. */
function costOf(before: List, after: List, gap: Gap, enough = Infinity): number {
  const { from, to, oldCount, newCount, isMatch } = gap;
  if (isMatch) return 0;
  let cost = Math.abs(oldCount - newCount);
  for (let offset = 0; offset < Math.min(oldCount, newCount) && cost <= enough; offset++) {
    const [old, fresh] = [before[from + offset], after[to + offset]];
    if (old !== fresh && (!isObject(old) || sampleOf(old) !== sampleOf(fresh))) cost++;
  }
  return cost;
}

/** The stretches in which two lists differ, in order. They are few, but not always the fewest. */
export function gapsBetween(before: List, after: List): Gap[] {
  const all = { from: 0, to: 0, oldCount: before.length, newCount: after.length };
  const whole = trimmed(before, after, all);
  if (!isOpen(whole)) return [whole];
  const gaps = TOKENS.reduce(
    (open, tokenOf) => open.flatMap((gap) => splitByToken(before, after, gap, tokenOf)),
    splitAtRowsInPlace(before, after, whole),
  );
  if (gaps.every(({ from, to }) => from === to)) return gaps;
  // Among values that repeat, one that has moved far would take all those on its way with it.
  const cost = gaps.reduce((sum, gap) => sum + costOf(before, after, gap), 0);
  return cost <= costOf(before, after, whole, cost) ? gaps : [whole];
}
