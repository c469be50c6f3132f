// Listeners of the user's own on the value of a field.
import { sameData } from '@optics/core/keys';
import { currentBatch } from '@optics/core/store';
import { fail, failBecause } from '@optics/internal';
import type { Check } from '../state/subscribers.js';
import { listen } from '../tree/listeners.js';
import { trackPosition } from '../tree/row-tracking.js';
import type { Accessor } from './accessor.js';

export type Listener = (value: unknown) => void;
export type Comparator = (previous: unknown, next: unknown) => boolean;

/** How often one listener may write in answer to the same batch. */
const MAX_WRITES = 1_000;

/** Calls `onChange` whenever the value may have changed. A field that goes by position changes nodes. */
function followNode(field: Accessor, onChange: () => void): () => void {
  let node = field.watchedNode();
  let stop = listen(node, run);
  function track(): void {
    if (field.isPositional) trackPosition(node);
  }
  function run(): void {
    if (field.watchedNode() !== node) {
      stop();
      node = field.watchedNode();
      stop = listen(node, run);
    }
    track();
    onChange();
  }
  track();
  return () => stop();
}

/** Ends a loop of listeners at the one that keeps it going, so that all the others are still told. */
function withLoopGuard(
  { form: { history } }: Accessor,
  operation: string,
  listener: Listener,
): Listener {
  let batch: number | undefined;
  let writes = 0;
  return (value) => {
    if (batch !== currentBatch()) [batch, writes] = [currentBatch(), 0];
    if (writes === MAX_WRITES)
      failBecause(
        operation,
        `found listeners that still write to each other after ${writes} turns`,
      );
    const { editCount } = history;
    listener(value);
    if (history.editCount !== editCount) writes++;
  };
}

/** The check for a listener that wants each value that `isSame` finds different from its last. */
function checkOf(
  field: Accessor,
  operation: string,
  listener: Listener,
  isSame: Comparator,
): Check {
  if (typeof listener !== 'function') fail(operation, 'a function', listener);
  const report = withLoopGuard(field, operation, listener);
  let reported = field.read();
  return () => {
    const value = field.read();
    if (Object.is(reported, value) || isSame(reported, value)) return false;
    reported = value;
    field.form.subscribers.hold(() => report(value));
    return true;
  };
}

export const reflectField = (
  field: Accessor,
  listener: Listener,
  isSame: Comparator,
): (() => void) => followNode(field, checkOf(field, 'reflect', listener, isSame));

/** As `reflectField`, for the form's own listeners, which a submit does not leave waiting. */
export function subscribeToField(field: Accessor, listener: Listener): () => void {
  const check = checkOf(field, 'subscribe', listener, sameData);
  const stops = [followNode(field, check), field.form.subscribers.add(check)];
  return () => stops.forEach((stop) => stop());
}
