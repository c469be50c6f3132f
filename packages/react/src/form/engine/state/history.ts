import type { Change } from '@optics/core/merge';
import type { ChangeCause } from '../../types/changes.js';
import type { Inverse } from './patch.js';

const MAX_STEPS = 100;

/** One step to undo or redo. */
export interface Step {
  /** In the order in which they were recorded. They are applied last to first. */
  readonly patches: Inverse[];
  /** In place of the patches, once someone else's data has come in: the whole values around the step. */
  readonly change?: Change<unknown> | undefined;
  /** What its writes had in common: the place that was typed into, or a token. */
  readonly group?: object | undefined;
}

export interface History {
  past: Step[];
  future: Step[];
  /** The next write of this group belongs to the last step. */
  openGroup?: object | undefined;
  /** The step that takes the last change back. After an undo, it is one to redo. */
  lastStep?: Step | undefined;
  /** What joins a step does not alter this. */
  lastCause: ChangeCause;
  /** Something has been edited since data last came in, even if it was undone. */
  isUsed: boolean;
}

/** It takes in what listeners write in answer to a server's data, which is no step of the user's. */
export const unrecordedStep = (): Step => ({ patches: [] });

/** Ends the last step. With no `step`, the next write makes one. */
export function beginStep(history: History, cause: ChangeCause, step?: Step): void {
  history.lastCause = cause;
  history.lastStep = step;
  history.openGroup = undefined;
}

/** Adds a write to the step that has begun. Text that does not parse is an edit with no patch. */
export function addToStep(history: History, group: object | undefined, inverse?: Inverse): void {
  if (!history.lastStep) {
    history.lastStep = { patches: [], group };
    history.openGroup = group;
    history.past = [...history.past, history.lastStep].slice(-MAX_STEPS);
    history.future = [];
  }
  history.isUsed = true;

  const { patches } = history.lastStep;
  const last = patches.at(-1);
  // Of a run of keystrokes, only the value before the first is needed.
  if (inverse && (last?.place !== inverse.place || last.moves?.size || inverse.moves?.size))
    patches.push(inverse);
}
