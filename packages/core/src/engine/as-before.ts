// One step of a write to a value that an earlier branch of `together` has changed. The step finds its
// foci in the value as it was, and writes to the same places in the value as it is.
import { entriesOf, updateElements } from '../data/elements.js';
import { refuse } from '../errors/refuse.js';
import type { Cursor, Run, TrackedChange } from '../model/cursor.js';
import { NONE } from '../model/markers.js';
import { SELECTS, TESTS } from '../model/roles.js';
import type { Change, Step, Update } from '../model/step.js';
import { SET_TAG, tagOf } from '../model/values.js';
import { advanceOne, cursorOf } from './cursor.js';
import { advance } from './follow.js';

/** Steps only pass their `change` on to `next`, and in a tracked write that has its own. */
export const UNUSED_CHANGE: Change = () => NONE;

/** The cursors of the elements that a step selects, by their keys. */
function selectedBy(step: Step, from: Cursor): Map<unknown, Cursor> {
  const selected = new Map<unknown, Cursor>();
  const note: Update = (element, _, key) => {
    selected.set(step.keyIn ? step.keyIn(from.value) : key, cursorOf(element, step, from, key));
    return NONE;
  };
  step.update(from.value, note, UNUSED_CHANGE);
  return selected;
}

/** From a key of `current` to the one that it had. A member of a Set is known only by its position. */
function formerKeys(current: unknown, original: unknown): (key: unknown) => unknown {
  if (tagOf(current) !== SET_TAG) return (key) => key;
  const [now, before] = [entriesOf(current), entriesOf(original)];
  if (now.length !== before.length) {
    refuse('a Set in which no earlier optic of together has merged members', current);
  }
  const former = new Map(now.map(([member], position) => [member, before[position]?.[0]]));
  return (member) => former.get(member);
}

function updateSelected(step: Step, current: unknown, from: Cursor, next: TrackedChange): unknown {
  const selected = selectedBy(step, from);
  const formerKey = formerKeys(current, from.value);
  const ifSelected: Update = (focus, _, key) => {
    const cursor = selected.get(formerKey(key));
    return cursor ? next(focus, cursor, formerKey(key)) : NONE;
  };
  return (step.name === 'keys' ? step.update : updateElements)(current, ifSelected, UNUSED_CHANGE);
}

export function updateAsBefore(
  step: Step,
  current: unknown,
  from: Cursor,
  next: TrackedChange,
  run: Run,
): unknown {
  if (step.role === TESTS) return advanceOne(step, from).length > 0 ? next(current, from) : NONE;
  if (run.renamed.has(current)) {
    refuse('keys that no earlier optic of together has renamed (put that one last)', current);
  }
  if (step.role === SELECTS && !step.path) return updateSelected(step, current, from, next);

  // What is left goes to a fixed place, or through the user's own functions, whose foci keep their order.
  const cursors = advance(step, from);
  let visited = 0;
  const inOrder: Update = (focus) => {
    const cursor = cursors[visited++];
    return cursor ? next(focus, cursor) : NONE;
  };
  return cursors.length > 0 ? step.update(current, inOrder, UNUSED_CHANGE) : NONE;
}
