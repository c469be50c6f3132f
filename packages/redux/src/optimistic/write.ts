// An optimistic write as data, and what its failure makes of the state and of later such writes.
import { OpticError } from '@optics/core';
import { sameData } from '@optics/core/keys';
import { revert, type Change } from '@optics/core/merge';
import type { Inner } from '../group/inner.js';

export interface Write {
  readonly lens: Inner;
  /** Two whole states, which differ by this write alone. */
  states: Change<unknown>;
  isPending: boolean;
}

/** The states of one write may be from before the parents of another's place were there. */
function unlessRefused<Value>(run: () => Value, fallback: Value): Value {
  try {
    return run();
  } catch (error) {
    if (error instanceof OpticError) return fallback;
    throw error;
  }
}

export const valueIn = (state: unknown, { read }: Inner): unknown =>
  unlessRefused(() => read(state), undefined);

export const withValue = (state: unknown, { place }: Inner, value: unknown): unknown =>
  unlessRefused(() => (value === undefined ? place.remove(state) : place.set(value, state)), state);

const seenThrough = (lens: Inner, { before, after }: Change<unknown>): Change<unknown> => ({
  before: valueIn(before, lens),
  after: valueIn(after, lens),
});

/** The parents that a write has created are no part of it, since other writes may come to need them. */
export function createWrite(lens: Inner, before: unknown, value: unknown): Write {
  const after = withValue(before, lens, value);
  const stored = valueIn(before, lens);
  const start = stored == null ? withValue(after, lens, stored) : before;
  return { lens, states: { before: start, after }, isPending: true };
}

/** A write that began a list has added rows to an empty one, as far as later rows are concerned. */
const beganList = ({ before, after }: Change<unknown>, present: unknown): boolean =>
  before == null && Array.isArray(after) && Array.isArray(present) && present !== after;

const revertValue = (change: Change<unknown>, present: unknown): unknown =>
  revert(beganList(change, present) ? { ...change, before: [] } : change, present);

export function withoutWrite({ lens, states }: Write, state: unknown): unknown {
  const before = beganList(seenThrough(lens, states), valueIn(state, lens))
    ? withValue(states.before, lens, [])
    : states.before;
  return revert({ before, after: states.after }, state);
}

/**
 * Takes a failed write out of what a later one started from, so that the later one cannot bring it
 * back. What the later one has overwritten is then no longer the failed one's to take back.
 */
export function rebase(later: Write, failed: Write): void {
  const { lens } = later;
  const failure = seenThrough(lens, failed.states);
  if (lens.isSame(failure.before, failure.after)) return;

  const old = seenThrough(lens, later.states);
  const isSamePlace = lens.placeId === failed.lens.placeId;
  const before = revertValue(failure, old.before);
  // A write of the value that was showing already, as by a double click, still means that value.
  const repeats = isSamePlace && sameData(old.before, old.after);
  const after = repeats ? old.after : revertValue({ before, after: old.before }, old.after);
  later.states = {
    before: withValue(later.states.before, lens, before),
    after: withValue(later.states.after, lens, after),
  };

  // What the failed write has created goes whole, with any optimistic edits inside it.
  const isInside = !isSamePlace && lens.placeId.startsWith(failed.lens.placeId);
  const goesWhole = isInside && valueIn(failed.states.before, failed.lens) == null;
  failed.states = {
    before: goesWhole ? failed.states.before : withValue(failed.states.before, lens, after),
    after: withValue(failed.states.after, lens, old.after),
  };
}
