// An optimistic write as data, and the state without it.
import { getByKeys, setByKeys } from '@optics/core/keys';
import { revert, type Change } from '@optics/core/merge';
import { hasOwn, own, sameInOrder } from '@optics/internal';
import type { Inner } from '../group/inner.js';
import { phaseOf } from '../requests/request-state.js';
import { changeAt, fixedKeysOf, fixedPlaceAround, valueIn, withValue } from './places.js';

export interface Write {
  /** The lens that it went through, or one around that if the write moved or renamed its row. */
  readonly lens: Inner;
  /** The innermost place, at or around that, which cannot move; and its keys. */
  readonly fixed: Inner;
  readonly keys: readonly string[];
  /** Two whole states that differ by this write alone. Both have any parents that it made. */
  states: Change<unknown>;
  /** The change that made those parents. It is kept apart, since other writes may come to need them. */
  readonly parents: Change<unknown>;
}

/** `reduced` is what the reducer made of the write, since a slice has the last word on its state. */
export function createWrite(written: Inner, before: unknown, reduced: unknown): Write {
  const copied = (lens: Inner): unknown => withValue(before, lens, valueIn(reduced, lens));
  const fixed = fixedPlaceAround(written);
  const after = copied(fixed);
  const lens = fixed === written || sameInOrder(copied(written), after) ? written : fixed;
  const stored = valueIn(before, lens);
  const start = stored == null ? withValue(after, lens, stored) : before;
  return {
    lens,
    fixed,
    keys: fixedKeysOf(lens),
    states: { before: start, after },
    parents: { before, after: start },
  };
}

/** A write that began a list has added rows to an empty one, as far as later rows are concerned. */
const beganList = ({ before, after }: Change<unknown>, present: unknown): boolean =>
  before == null && Array.isArray(after) && Array.isArray(present) && present !== after;

export const revertValue = (change: Change<unknown>, present: unknown): unknown =>
  revert(beganList(change, present) ? { ...change, before: [] } : change, present);

/** A refetch moves a request's result to `previous`, with what was written into it. */
function revertInPrevious({ keys, states }: Write, state: unknown): unknown {
  for (let depth = 0; depth <= keys.length; depth++) {
    const path = keys.slice(0, depth);
    const [before, after, present] = [states.before, states.after, state].map((it) =>
      getByKeys(path, it),
    );
    if (phaseOf(after) !== 'success' || !hasOwn(present, 'previous')) continue;
    const change = { before: own(before, 'result'), after: own(after, 'result') };
    return setByKeys([...path, 'previous'], revertValue(change, own(present, 'previous')), state);
  }
  return state;
}

export function withoutWrite(write: Write, state: unknown): unknown {
  const { lens, states } = write;
  const before = beganList(changeAt(lens, states), valueIn(state, lens))
    ? withValue(states.before, lens, [])
    : states.before;
  return revertInPrevious(write, revert({ before, after: states.after }, state));
}
