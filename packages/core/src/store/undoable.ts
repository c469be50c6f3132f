import { refuseArgument } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import { batch, currentUpdate, schedule } from './delivery.js';
import { lay } from './lay.js';
import { isLoading } from './loading.js';
import {
  readFocusOf,
  requireFocus,
  requireReadFocus,
  subscribe,
  watchingAll,
} from './read-focus.js';
import { isServing } from './served.js';
import type { Focus, ReadFocus } from './types.js';

/** What {@link undoable} gives. Its functions work detached. */
export interface Undoable {
  readonly undo: () => void;
  readonly redo: () => void;
  /** Forgets every step, and keeps the value. */
  readonly clear: () => void;
  readonly status: ReadFocus<{ readonly canUndo: boolean; readonly canRedo: boolean }>;
  /** Forgets every step, and records no more. */
  readonly stop: () => void;
}

type Status = ReturnType<Undoable['status']['get']>;

interface History {
  readonly past: readonly unknown[];
  /** The value as it was last seen. It is `NONE` until the place has existed. */
  readonly present: unknown;
  readonly future: readonly unknown[];
}

const DEFAULT_LIMIT = 100;
const NO_STEPS: Status = { canUndo: false, canRedo: false };

const startingAt = (present: unknown): History => ({ past: [], present, future: [] });

function withStep({ past, present }: History, value: unknown, limit: number): History {
  if (present === NONE) return startingAt(value);
  const steps = [...past, present];
  return { past: steps.slice(Math.max(0, steps.length - limit)), present: value, future: [] };
}

const undone = ({ past, present, future }: History): History | undefined =>
  past.length > 0
    ? { past: past.slice(0, -1), present: past.at(-1), future: [present, ...future] }
    : undefined;

const redone = ({ past, present, future }: History): History | undefined =>
  future.length > 0
    ? { past: [...past, present], present: future[0], future: future.slice(1) }
    : undefined;

/**
 * Records the changes of a focus, so that they can be undone. A batch is one step, together with
 * what listeners write in answer. It keeps the last `limit` steps, 100 unless you say otherwise.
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
  { limit = DEFAULT_LIMIT }: { readonly limit?: number | undefined } = {},
): Undoable {
  const place = requireFocus('undoable', focus);
  if (!(Number.isInteger(limit) && limit >= 0) && limit !== Infinity) {
    refuseArgument('undoable', 'a limit that is a whole number, 0 or more', limit);
  }
  const history = lay(startingAt(place.read()));
  let isStopped = false;
  /** The update that made the last step, undo or redo. For a step, also the history before it. */
  let last: { readonly update: number; readonly before?: History } | undefined;

  /** The history, with the change in it that `record` has yet to hear of. */
  function upToDate(): History {
    const known = history.get();
    const value = place.read();
    if (isStopped || value === NONE || Object.is(value, known.present)) return known;
    if (isLoading(place)) return startingAt(value);
    if (last?.update !== currentUpdate()) return withStep(known, value, limit);
    const { before } = last;
    if (!before) return { ...known, present: value };
    // A listener that puts the old value back leaves no trace.
    return Object.is(value, before.present) ? before : withStep(before, value, limit);
  }

  function record(): void {
    const next = upToDate();
    const update = currentUpdate();
    const isNewStep = next !== history.get() && last?.update !== update;
    if (isLoading(place)) last = { update };
    else if (isNewStep) last = { update, before: history.get() };
    history.set(next);
  }

  /** Ends an undo or redo before the listeners run, so that what they write is no new step. */
  function afterTravel(): void {
    record();
    last = { update: currentUpdate() };
  }

  function travel(move: (from: History) => History | undefined): void {
    const next = place.read() === NONE ? undefined : move(upToDate());
    if (!next) return;
    batch(() => {
      schedule(afterTravel);
      focus.set(next.present as S);
      // A view such as `pick` does not give back the very object that it was given.
      history.set({ ...next, present: place.read() });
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

  const stopRecording = subscribe(place, record);
  function clear(): void {
    last &&= { update: last.update };
    history.set(startingAt(place.read()));
  }
  return {
    undo: () => travel(undone),
    redo: () => travel(redone),
    clear,
    status: readFocusOf({
      read: readStatus,
      watch: watchingAll([place, requireReadFocus('undoable', history)]),
    }),
    stop() {
      isStopped = true;
      stopRecording();
      clear();
    },
  };
}
