// The steps of a history, as plain values.
import type { RowKeys } from '../../identity/row-key.js';
import { followedBy, isEmptyChange, type Change } from '../../merge/change.js';
import { revertBy } from '../../merge/merge.js';
import { sharing } from '../../merge/sharing.js';
import {
  EMPTY,
  itemsOf,
  lastOf,
  splitEnd,
  withAllLast,
  withLast,
  withoutLast,
  type Deque,
} from './deque.js';

interface OwnChange extends Change<unknown> {
  /** It shares what it can with the change before it. */
  readonly isCompact?: boolean;
}

/** A step has several changes if someone else wrote in between. */
type Step = Deque<OwnChange>;

export type Steps = Deque<Step>;

const lastChangeOf = (steps: Steps): OwnChange | undefined => lastOf(lastOf(steps) ?? EMPTY);

function withChangeAdded(step: Step, change: OwnChange): Step {
  const last = lastOf(step);
  return withAllLast<OwnChange>(withoutLast(step), followedBy(last ? [last] : [], change));
}

export const withNewStep = (steps: Steps, change: OwnChange): Steps =>
  withLast(steps, withLast(EMPTY, change));

/** Adds a change to the last step. A step that ends where it began is dropped. */
export function joinedToLast(steps: Steps, change: OwnChange): Steps {
  const [left] = splitEnd(withChangeAdded(lastOf(steps) ?? EMPTY, change), isEmptyChange);
  return left.length > 0 ? withLast(withoutLast(steps), left) : withoutLast(steps);
}

/** If the last step ends at `from`, it is made to end at `to`. */
export function endingAt(steps: Steps, from: unknown, to: unknown): Steps {
  const last = lastChangeOf(steps);
  if (!last || !Object.is(last.after, from)) return steps;
  const step = withChangeAdded(lastOf(steps) ?? EMPTY, { before: from, after: to });
  return withLast(withoutLast(steps), step);
}

/** Takes back the last step that still changes something. `steps` are those before it. */
export function takeBack(
  all: Steps,
  present: unknown,
  rowKeys: RowKeys,
): { readonly value: unknown; readonly steps: Steps } {
  let steps = all;
  let value = present;
  for (let step = lastOf(steps); step && Object.is(value, present); step = lastOf(steps)) {
    value = itemsOf(step).reduceRight((now, change) => revertBy(change, now, rowKeys), present);
    steps = withoutLast(steps);
  }
  return { value, steps };
}

const isFresh = (change: OwnChange | undefined): boolean => !change?.isCompact;

/** A server's data is all new objects each time, and the steps must not hold a copy for each. */
export function compacted(all: Steps, rowKeys: RowKeys): Steps {
  // Only the last change is ever replaced, so all before a compact one are compact too.
  const [steps, freshSteps] = splitEnd(all, (step) => isFresh(lastOf(step)));
  const split = freshSteps.map((step) => splitEnd(step, isFresh));

  const known = lastOf(split[0]?.[0] ?? EMPTY) ?? lastChangeOf(steps);
  let last = known && { given: known, after: known.after };
  const compact = (given: OwnChange): OwnChange => {
    let { before, after } = given;
    if (last) {
      const followsOn = Object.is(before, last.given.after);
      before = followsOn ? last.after : sharing(last.after, before, { rowKeys });
      if (!Object.is(before, given.before)) after = sharing(before, after, { rowKeys });
    }
    last = { given, after };
    return { before, after, isCompact: true };
  };
  const compactSteps = split.map(([done, fresh]) => withAllLast(done, fresh.map(compact)));
  return withAllLast(steps, compactSteps);
}
