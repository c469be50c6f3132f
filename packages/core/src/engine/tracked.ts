// A write that keeps a cursor beside each value. It is slower than a chain, but it knows the path of
// each focus, and what was there before an earlier branch of `together` wrote to the same source.
import type { Cursor, Run, TrackedChange } from '../model/cursor.js';
import { NONE } from '../model/markers.js';
import type { Step, Steps, Update } from '../model/step.js';
import { UNUSED_CHANGE, updateAsBefore } from './as-before.js';
import { cursorOf } from './cursor.js';
import { updateNodes, type Planner } from './descent.js';
import { inContext } from './in-context.js';
import { plan } from './plan.js';

export interface TrackedWrite {
  readonly steps: Steps;
  readonly change: TrackedChange;
  readonly run: Run;
  readonly operation?: string;
}

export const startRun = (order: Run['order']): Run => ({ order, renamed: new Set() });

/** The foci of some steps with their cursors, and the way to write them later. */
export const trackedPlanner =
  (steps: Steps, run: Run): Planner<Cursor> =>
  (source, from) =>
    plan((change) => updateTracked({ steps, change, run }, source, from));

function updateStep(
  step: Step,
  current: unknown,
  from: Cursor,
  next: TrackedChange,
  run: Run,
): unknown {
  if (step.track) return step.track(current, from, next, run);
  if (step.children) {
    return updateNodes(step.children, current, from.value, {
      start: from,
      order: run.order,
      planBelow: trackedPlanner(step.children, run),
      change: next,
      // What this step has written to a node is no earlier branch's work, so later steps look at it.
      rebuilt: (cursor, node, value) =>
        Object.is(node, cursor.value) ? { ...cursor, value } : cursor,
    });
  }
  const toFocus: Update = (focus, _, key) => next(focus, cursorOf(focus, step, from, key), key);
  const written = Object.is(current, from.value)
    ? step.update(current, toFocus, UNUSED_CHANGE)
    : updateAsBefore(step, current, from, next, run);
  if (step.name === 'keys' && written !== current && written !== NONE) run.renamed.add(written);
  return written;
}

/** Gives what an `Update` does. `start` holds the source as it was before any write. */
export function updateTracked(write: TrackedWrite, source: unknown, start: Cursor): unknown {
  const { steps, change, run, operation } = write;
  const linkFor =
    (next: TrackedChange, index: number): TrackedChange =>
    (current, from, key) => {
      const step = steps[index];
      try {
        return step ? updateStep(step, current, from, next, run) : next(current, from);
      } catch (error) {
        throw inContext(error, [steps, index, operation], from.value, key);
      }
    };
  const first = steps.reduceRight(
    (next, _, index) => linkFor(next, index),
    linkFor(change, steps.length),
  );
  return first(source, start);
}
