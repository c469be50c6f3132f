// Works out which elements of two lists stand for one another.
import { isJsonEqual, isJsonObject } from '../json-values.js';

type List = readonly unknown[];

/** A stretch in which the lists differ. Before and after it, they are the same. */
export interface Gap {
  /** Where it starts in the old list. */
  readonly from: number;
  /** Where it starts in the new one. */
  readonly to: number;
  readonly oldCount: number;
  readonly newCount: number;
}

/** What shows that two elements are one row, even if it was edited or came through JSON. */
const identityOf = (element: unknown): unknown =>
  isJsonObject(element) ? (element.id ?? element) : element;

/** The gap that is left when what the lists start and end with is taken away. */
function trimmed(before: List, after: List): Gap {
  // If a row came or went, those after it have shifted, and only their content can show that.
  const isSame = before.length === after.length ? Object.is : isJsonEqual;
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  while (start < shorter && (before[start] === after[start] || isSame(before[start], after[start])))
    start++;
  let oldEnd = before.length;
  let newEnd = after.length;
  while (oldEnd > start && newEnd > start) {
    const old = before[oldEnd - 1];
    if (old !== after[newEnd - 1] && !isSame(old, after[newEnd - 1])) break;
    oldEnd--;
    newEnd--;
  }
  return { from: start, to: start, oldCount: oldEnd - start, newCount: newEnd - start };
}

/** The start of a stretch, up to the nearest row that both lists have. It looks no further ahead. */
function untilCommonRow(before: List, after: List, stretch: Gap): Gap {
  const { from, to, oldCount, newCount } = stretch;
  const oldOffsets = new Map<unknown, number>();
  const newOffsets = new Map<unknown, number>();
  for (let offset = 0; offset < Math.max(oldCount, newCount); offset++) {
    const [hasOld, hasNew] = [offset < oldCount, offset < newCount];
    const old = identityOf(before[from + offset]);
    const fresh = identityOf(after[to + offset]);
    if (hasOld && hasNew && old === fresh) return { from, to, oldCount: offset, newCount: offset };

    const inNew = hasOld ? newOffsets.get(old) : undefined;
    if (inNew !== undefined) return { from, to, oldCount: offset, newCount: inNew };
    const inOld = hasNew ? oldOffsets.get(fresh) : undefined;
    if (inOld !== undefined) return { from, to, oldCount: inOld, newCount: offset };

    if (hasOld && !oldOffsets.has(old)) oldOffsets.set(old, offset);
    if (hasNew && !newOffsets.has(fresh)) newOffsets.set(fresh, offset);
  }
  return stretch;
}

/** Splits a stretch at the rows that both lists have. A row that was edited is a gap of its own. */
function split(before: List, after: List, stretch: Gap): Gap[] {
  const oldEnd = stretch.from + stretch.oldCount;
  const newEnd = stretch.to + stretch.newCount;
  const gaps: Gap[] = [];
  let { from, to } = stretch;
  while (from < oldEnd || to < newEnd) {
    const hasBoth = from < oldEnd && to < newEnd;
    if (hasBoth && before[from] === after[to]) {
      from++;
      to++;
      continue;
    }
    const gap =
      hasBoth && Object.is(identityOf(before[from]), identityOf(after[to]))
        ? { from, to, oldCount: 1, newCount: 1 }
        : untilCommonRow(before, after, {
            from,
            to,
            oldCount: oldEnd - from,
            newCount: newEnd - to,
          });
    gaps.push(gap);
    from += gap.oldCount;
    to += gap.newCount;
  }
  return gaps;
}

/** How many elements a gap touches, if its elements are paired in order. */
function costOf(before: List, after: List, { from, to, oldCount, newCount }: Gap): number {
  let cost = Math.abs(oldCount - newCount);
  for (let offset = 0; offset < Math.min(oldCount, newCount); offset++) {
    const [old, fresh] = [before[from + offset], after[to + offset]];
    if (old !== fresh && identityOf(old) !== identityOf(fresh)) cost++;
  }
  return cost;
}

/** The stretches in which two lists differ, in order. It takes linear time, and is not always minimal. */
export function gapsBetween(before: List, after: List): Gap[] {
  const whole = trimmed(before, after);
  if (whole.oldCount === 0 || whole.newCount === 0) return [whole];
  const gaps = split(before, after, whole);
  const cost = gaps.reduce((sum, gap) => sum + costOf(before, after, gap), 0);
  // Values that repeat can pass for a common row, and put everything after them out of step.
  return cost <= costOf(before, after, whole) ? gaps : [whole];
}
