// Listeners of the user's own on the value of a field.
import { currentBatch } from '@optics/core/store';
import { fail, failBecause } from '@optics/internal';
import { listen } from '../tree/listeners.js';
import { trackPosition } from '../tree/row-tracking.js';
import type { Accessor } from './accessor.js';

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
  listener: (value: unknown) => void,
): (value: unknown) => void {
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

/** Calls `listener` with each value that `isSame` finds different from the last that it was given. */
export function watchValue(
  field: Accessor,
  operation: string,
  listener: (value: unknown) => void,
  isSame: (previous: unknown, next: unknown) => boolean,
): () => void {
  if (typeof listener !== 'function') fail(operation, 'a function', listener);
  const report = withLoopGuard(field, operation, listener);
  let reported = field.read();
  return followNode(field, () => {
    const value = field.read();
    if (Object.is(reported, value) || isSame(reported, value)) return;
    reported = value;
    report(value);
  });
}
