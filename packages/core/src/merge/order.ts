// The order of a merged container. Each side's insertions and moves apply, where that side put them.
import { anchorsBetween } from '../identity/align/anchors.js';
import { destinationsOf, type Origins } from '../identity/pairing.js';
import { addToGroup } from '../model/groups.js';

/** One part, by its index on each side that has it. */
export interface Match {
  readonly base: number | undefined;
  readonly mine: number | undefined;
  readonly theirs: number | undefined;
  /** Both sides have moved it, to different positions. */
  readonly isMovedApart?: boolean;
}

export interface Alignment {
  readonly baseLength: number;
  /** For each part of a side, its index in the base. */
  readonly mine: Origins;
  readonly theirs: Origins;
  /** For each part that both have added, my index and theirs. */
  readonly addedByBoth: ReadonlyMap<number, number>;
}

const START = -1;

function isInOrder(origins: Origins): boolean {
  let last = START;
  for (const from of origins) {
    if (from === undefined) continue;
    if (from < last) return false;
    last = from;
  }
  return true;
}

/** For each part that a side has added or moved, the last part of the base that stays before it. */
function slotsOf(origins: Origins, baseLength: number): Map<number, number> {
  const staying = isInOrder(origins)
    ? undefined
    : new Set(anchorsBetween(origins, [...Array(baseLength).keys()]).map(([index]) => index));
  const slots = new Map<number, number>();
  let slot = START;
  origins.forEach((from, index) => {
    if (from !== undefined && (staying?.has(index) ?? true)) slot = from;
    else slots.set(index, slot);
  });
  return slots;
}

function bySlot(slots: ReadonlyMap<number, number>): Map<number, number[]> {
  const groups = new Map<number, number[]>();
  for (const [index, slot] of slots) addToGroup(groups, slot, index);
  return groups;
}

/** The parts of the base that both sides have, and that each has after a different one of those. */
function findDisplaced({ mine, theirs }: Alignment): Set<number | undefined> {
  const common = (origins: Origins, others: Set<unknown>): Origins =>
    origins.filter((from) => from !== undefined && others.has(from));
  const [myOrder, theirOrder] = [common(mine, new Set(theirs)), common(theirs, new Set(mine))];
  const theirPrevious = new Map(theirOrder.map((from, at) => [from, theirOrder[at - 1]]));
  return new Set(myOrder.filter((from, at) => theirPrevious.get(from) !== myOrder[at - 1]));
}

/** Every part that either side has, once. `theirsFirst` decides between additions at one position. */
export function mergeOrder(alignment: Alignment, theirsFirst: boolean): Match[] {
  const { baseLength, mine, theirs, addedByBoth } = alignment;
  const myIndexes = destinationsOf(mine, baseLength);
  const theirIndexes = destinationsOf(theirs, baseLength);
  const [mySlots, theirSlots] = [slotsOf(mine, baseLength), slotsOf(theirs, baseLength)];
  const myGroups = bySlot(mySlots);
  // Their additions move past the parts that they removed, since a conflict may keep one of those.
  for (const [start, indexes] of bySlot(theirSlots)) {
    let slot = start;
    while (!myGroups.has(slot) && slot + 1 < baseLength && theirIndexes[slot + 1] === undefined)
      slot++;
    for (const index of indexes) theirSlots.set(index, slot);
  }
  const theirGroups = bySlot(theirSlots);
  const myAdditionOf = new Map([...addedByBoth].map(([my, their]) => [their, my]));
  const matches: Match[] = [];
  let displaced: Set<unknown> | undefined;

  const isPlacedBy = (slots: Map<number, number>, index: number | undefined): boolean =>
    index !== undefined && slots.has(index);

  function fillSlot(slot: number): void {
    const theirGroup = theirGroups.get(slot) ?? [];
    let done = 0;
    /** Adds their parts, up to an index or to one that I have placed too. */
    function addTheirs(end: number, stopsAtMine = false): void {
      for (; done < theirGroup.length && (theirGroup[done] as number) <= end; done++) {
        const their = theirGroup[done] as number;
        const base = theirs[their];
        const my = base === undefined ? myAdditionOf.get(their) : myIndexes[base];
        if (!isPlacedBy(mySlots, my)) matches.push({ base, mine: my, theirs: their });
        else if (stopsAtMine) return;
      }
    }

    for (const my of myGroups.get(slot) ?? []) {
      const base = mine[my];
      const their = base === undefined ? addedByBoth.get(my) : theirIndexes[base];
      const isPlacedTwice = their !== undefined && theirSlots.has(their);
      if (isPlacedTwice && theirSlots.get(their) === slot) addTheirs(their);
      else if (theirsFirst) addTheirs(Infinity, true);
      const isMovedApart = isPlacedTwice && (displaced ??= findDisplaced(alignment)).has(base);
      matches.push({ base, mine: my, theirs: their, isMovedApart });
    }
    addTheirs(Infinity);
  }

  const hasGroups = myGroups.size + theirGroups.size > 0;
  fillSlot(START);
  for (let base = 0; base < baseLength; base++) {
    const [my, their] = [myIndexes[base], theirIndexes[base]];
    const hasMoved = hasGroups && (isPlacedBy(mySlots, my) || isPlacedBy(theirSlots, their));
    if (!hasMoved && (my ?? their) !== undefined) matches.push({ base, mine: my, theirs: their });
    if (hasGroups && (myGroups.has(base) || theirGroups.has(base))) fillSlot(base);
  }
  return matches;
}
