// A write that keeps a cursor beside each value. It is slower than a chain, but it knows the path of
// each focus, and what was there before an earlier branch of `together` wrote to the same source.
import { entriesOf, updateElements } from '../data/elements.js';
import type { Cursor, Order, TrackedChange } from '../model/cursor.js';
import { NONE } from '../model/markers.js';
import { SELECTS, TESTS } from '../model/roles.js';
import type { Change, Step, Steps, Update } from '../model/step.js';
import { advanceOne, cursorOf } from './cursor.js';
import { updateNodes } from './descent.js';
import { advance } from './follow.js';
import { inContext } from './in-context.js';

export interface TrackedWrite {
  readonly steps: Steps;
  readonly change: TrackedChange;
  readonly order: Order;
  readonly operation?: string;
}

/** Steps only pass their `change` on to `next`, which here has its own. */
const UNUSED: Change = () => NONE;

/** Whether a step picks elements by looking at them, or at how many there are. */
const searches = (step: Step): boolean => step.role === SELECTS && !step.path && !step.cursorAt;

function haveSameLayout(current: unknown, original: unknown): boolean {
  const [now, before] = [entriesOf(current), entriesOf(original)];
  return now.length === before.length && now.every(([key], at) => Object.is(key, before[at]?.[0]));
}

/** Whether the foci that a step has in the original value can be found again in the current one. */
function canFollowOriginal(step: Step, current: unknown, original: unknown): boolean {
  if (step.track) return true;
  return searches(step) ? haveSameLayout(current, original) : !step.visit;
}

/** The cursors of the elements that a search picks, by their keys. */
function pickedBy(step: Step, from: Cursor): Map<unknown, Cursor> {
  const picked = new Map<unknown, Cursor>();
  const note: Update = (element, _, key) => {
    picked.set(step.keyIn ? step.keyIn(from.value) : key, cursorOf(element, step, from, key));
    return NONE;
  };
  step.update(from.value, note, UNUSED);
  return picked;
}

/** Changes the places that a step has in the original value, whatever they hold by now. */
function updateAsBefore(step: Step, current: unknown, from: Cursor, next: TrackedChange): unknown {
  if (searches(step)) {
    const picked = pickedBy(step, from);
    const toElement: Update = (element, _, key) => next(element, picked.get(key) as Cursor, key);
    return updateElements(current, toElement, UNUSED, (_, key) => picked.has(key));
  }
  const [cursor] = advanceOne(step, from);
  if (!cursor) return NONE;
  if (step.role === TESTS) return next(current, cursor);
  return step.update(current, (focus) => next(focus, cursor), UNUSED);
}

function updateStep(
  step: Step,
  current: unknown,
  from: Cursor,
  next: TrackedChange,
  order: Order,
): unknown {
  if (step.track) return step.track(current, from, next, order);
  if (!Object.is(current, from.value)) return updateAsBefore(step, current, from, next);
  if (step.children) {
    const cursors = advance(step, from);
    const toNode = (node: unknown, rank: number): unknown =>
      next(node, { ...cursors[rank], value: node });
    return updateNodes(step.children, current, toNode, order);
  }
  const toFocus: Update = (focus, _, key) => next(focus, cursorOf(focus, step, from, key), key);
  return step.update(current, toFocus, UNUSED);
}

/** Gives what an `Update` does. `start` holds the source as it was before any write. */
export function updateTracked(write: TrackedWrite, source: unknown, start: Cursor): unknown {
  const { steps, change, order, operation } = write;
  const linkFor =
    (next: TrackedChange, index: number): TrackedChange =>
    (current, cursor, key) => {
      const step = steps[index];
      let from = cursor;
      try {
        if (!step) return next(current, from);
        if (!Object.is(current, from.value) && !canFollowOriginal(step, current, from.value)) {
          from = { ...cursor, value: current };
        }
        return updateStep(step, current, from, next, order);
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
