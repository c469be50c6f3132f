import { refuseArgument, requireFunction } from '../../errors/refuse.js';
import { rowKeysOf } from '../../identity/row-key.js';
import { NONE } from '../../model/markers.js';
import { afterBatch, batch, currentBatch, subscriberOf } from '../subscriptions/scheduler.js';
import { lay } from '../hosts/lay.js';
import { subscribe, watchAll } from '../focus/observable.js';
import { readFocusOf, requireFocus, requireReadFocus } from '../focus/read-focus.js';
import { isServing } from '../focus/served.js';
import type { Focus } from '../types.js';
import { addRecorder } from './outside-writes.js';
import { compacted, endingAt, takeBack, withNewStep } from './steps.js';
import { startingAt, withChange, type Timeline } from './timeline.js';
import type { UndoHistory, UndoOptions } from './types.js';

type Status = ReturnType<UndoHistory['status']['get']>;

/** What last happened, and in which update. What listeners write in answer is part of it. */
type Cause =
  | { readonly update: number; readonly kind: 'edit'; readonly before: Timeline }
  | { readonly update: number; readonly kind: 'travel' | 'skip' };

const DEFAULT_LIMIT = 100;
const NO_STEPS: Status = { canUndo: false, canRedo: false };

/** A new present that the steps on both sides lead to, as if it had always been theirs. */
const amended = ({ past, present, future }: Timeline, value: unknown): Timeline => ({
  past: endingAt(past, present, value),
  present: value,
  future: endingAt(future, present, value),
});

/**
 * Records the changes of a focus, so that they can be undone. A batch is one step, together with
 * what listeners write in answer. An undo takes back its step alone: what another tab has written
 * since stays.
 *
 * While the recorded place is gone, as with a deleted row, its steps wait for it to return. To undo
 * the removal of a row, record its list. The history starts afresh when `persist` first restores
 * the place, clears it or changes its key.
 *
 * @example
 * const glaze = lay('celadon');
 * const { undo } = undoable(glaze);
 * glaze.set('tenmoku');
 * undo();
 * glaze.get(); // => 'celadon'
 */
export function undoable<S, Absent>(
  focus: Focus<S, Absent>,
  { limit = DEFAULT_LIMIT, coalesce = 0, rowKey }: UndoOptions = {},
): UndoHistory {
  const place = requireFocus('undoable', focus);
  if (!(Number.isInteger(limit) && limit >= 0) && limit !== Infinity) {
    refuseArgument('undoable', 'a limit that is a whole number, 0 or more', limit);
  }
  if (typeof coalesce !== 'number' || !(coalesce >= 0)) {
    refuseArgument('undoable', 'milliseconds to coalesce, 0 or more', coalesce);
  }
  const rowKeys = rowKeysOf('undoable', rowKey);
  const timeline = lay(startingAt(place.read()));
  let isStopped = false;
  let isSkipping = false;
  let lastCause: Cause | undefined;
  /** Groups that overlap are one. It is open while it has members. */
  let group = new Set<object>();

  const causeNow = (): Cause | undefined =>
    lastCause?.update === currentBatch() ? lastCause : undefined;

  /** The timeline, with the change in it that `record` has yet to hear of. */
  function upToDate(): Timeline {
    const known = timeline.get();
    const value = place.read();
    if (isStopped || value === NONE || Object.is(value, known.present)) return known;
    const cause = causeNow();
    if (isSkipping || cause?.kind === 'skip') {
      const [past, future] = [compacted(known.past, rowKeys), compacted(known.future, rowKeys)];
      return { ...known, past, present: value, future };
    }
    if (cause?.kind === 'travel') return amended(known, value);
    const before = cause?.kind === 'edit' ? cause.before : known;
    // A listener that puts the old value back leaves no trace.
    if (Object.is(value, before.present)) return before;
    return withChange(before, value, {
      limit,
      coalesce,
      group: group.size > 0 ? group : undefined,
    });
  }

  function record(): void {
    const [before, next] = [timeline.get(), upToDate()];
    if (next !== before && !causeNow() && !isSkipping) {
      lastCause = { update: currentBatch(), kind: 'edit', before };
    }
    timeline.set(next);
  }

  /** Runs writes that make no step. The rest of their batch does, but not the listeners' answers. */
  function withoutStep<Result>(kind: 'travel' | 'skip', run: () => Result): Result {
    return batch(() => {
      record();
      if (causeNow()?.kind === 'edit') lastCause = undefined;
      afterBatch(() => {
        record();
        lastCause = { update: currentBatch(), kind };
      });
      return run();
    });
  }

  function skip<Result>(run: () => Result): Result {
    requireFunction('skip', run);
    if (isSkipping) return run();
    return withoutStep('skip', () => {
      isSkipping = true;
      try {
        return run();
      } finally {
        record();
        isSkipping = false;
      }
    });
  }

  function travel(from: 'past' | 'future', to: 'past' | 'future'): void {
    if (place.read() === NONE || upToDate()[from].length === 0) return;
    withoutStep('travel', () => {
      const known = timeline.get();
      const { value, steps } = takeBack(known[from], known.present, rowKeys);
      const undone = Object.is(value, known.present)
        ? known[to]
        : withNewStep(known[to], { before: known.present, after: value });
      focus.set(value as S);
      const next = { ...startingAt(value), [from]: steps, [to]: undone };
      // A view such as `pick` does not give back the very object that it was given.
      timeline.set(amended(next, place.read()));
    });
  }

  let status = NO_STEPS;
  function readStatus(): Status {
    if (isServing()) return NO_STEPS;
    const { past, future } = place.read() === NONE ? startingAt(NONE) : upToDate();
    const canUndo = past.length > 0;
    const canRedo = future.length > 0;
    if (canUndo !== status.canUndo || canRedo !== status.canRedo) status = { canUndo, canRedo };
    return status;
  }

  function clear(): void {
    if (causeNow()?.kind === 'edit') lastCause = { update: currentBatch(), kind: 'skip' };
    timeline.set(startingAt(place.read()));
  }

  const stopRecording = subscribe(place, subscriberOf(record));
  const removeRecorder = addRecorder({ place, skip, clear });
  return {
    undo: () => travel('past', 'future'),
    redo: () => travel('future', 'past'),
    clear,
    skip,
    group() {
      batch(record);
      if (group.size === 0) group = new Set();
      const [members, member] = [group, {}];
      members.add(member);
      return () => {
        batch(record);
        members.delete(member);
      };
    },
    status: readFocusOf({
      read: readStatus,
      watch: watchAll([place, requireReadFocus('undoable', timeline)]),
    }),
    stop() {
      isStopped = true;
      stopRecording();
      removeRecorder();
      clear();
    },
  };
}
