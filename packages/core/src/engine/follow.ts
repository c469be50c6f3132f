// Cursors through steps of any kind, in the order of a read.
import { refuseArgument } from '../errors/refuse.js';
import type { Cursor } from '../model/cursor.js';
import { MAX_LOCATED_KEYS } from '../model/limits.js';
import type { Step, Steps } from '../model/step.js';
import { advanceOne, cursorOf, follow, keysOf } from './cursor.js';

/** Walks a source once, for callers whose own walk would not notice a cycle. */
export function assertNoCycle(step: Step, source: unknown): void {
  step.visit?.(source, () => false);
}

/** A node and all below it, parents first. */
function descend(children: Steps, root: Cursor): Cursor[] {
  const found: Cursor[] = [];
  const stack = [root];
  for (let cursor = stack.pop(); cursor; cursor = stack.pop()) {
    found.push(cursor);
    for (const child of followAll(children, cursor).reverse()) stack.push(child);
  }
  return found;
}

/** The `Advance` of a step of any kind. */
export function advance(step: Step, from: Cursor): Cursor[] {
  if (!step.visit) return advanceOne(step, from);
  if (step.branches) return step.branches.flatMap((branch) => followAll(branch, from));
  if (step.children) {
    assertNoCycle(step, from.value);
    return descend(step.children, from);
  }
  const found: Cursor[] = [];
  step.visit(from.value, (focus, key) => {
    found.push(cursorOf(focus, step, from, key));
  });
  return found;
}

export const followAll = (steps: Steps, start: Cursor): Cursor[] => follow(steps, start, advance);

/** The keys of a cursor, to give to the user. */
export function limitedKeysOf(cursor: Cursor, operation: string): unknown[] {
  const keys = keysOf(cursor);
  return keys.length <= MAX_LOCATED_KEYS
    ? keys
    : refuseArgument(operation, `paths of at most ${MAX_LOCATED_KEYS} keys`, keys.length);
}
