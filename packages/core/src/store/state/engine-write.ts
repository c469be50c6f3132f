// The part of a write that the optic engine does: all below the last slot, and the errors.
import { atSite } from '../../engine/in-context.js';
import { chain, inserting } from '../../engine/write.js';
import { isRefusal } from '../../errors/refuse.js';
import { firstUnable, WRITES } from '../../model/kinds.js';
import { SELECTS } from '../../model/roles.js';
import type { Change, Site } from '../../model/step.js';
import { indexOfRemoved, unsupported } from '../../optic/operations.js';
import { stepsOf, type PathNode } from '../paths/path-node.js';
import { focusIn, keysTo, type Slot } from './slot.js';

export type WriteOperation = 'set' | 'update' | 'remove';

/** Refuses an operation that the steps rule out, whatever the data. */
export function requireAbility(node: PathNode, operation: WriteOperation): void {
  if (node.isWritable && (operation !== 'remove' || node.step?.role === SELECTS)) return;
  const steps = stepsOf(node);
  if (!node.isWritable) unsupported(steps, firstUnable(steps, WRITES), operation)();
  const index = indexOfRemoved(steps);
  if (steps[index]?.role !== SELECTS) unsupported(steps, index, operation)();
}

/** Runs the remaining steps on the value in a slot. It gives what an `Update` does. */
export function updateBelow(
  slot: Slot,
  node: PathNode,
  operation: WriteOperation,
  change: Change,
): unknown {
  const steps = operation === 'set' ? inserting(stepsOf(node)) : stepsOf(node);
  try {
    return chain(steps, operation, slot.stepsDone)(focusIn(slot), change);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    // The links before the first would have put these keys in front, and made the whole error.
    error.at.unshift(...keysTo(slot));
    throw atSite(error, error.site as Site);
  }
}
