import { edit, type Focus } from '@optics/core/store';
import { fail, isRecord } from '@optics/internal';
import { UPDATER } from './format.js';
import { nameOf, operationOf, placeOf, type Fields } from './read-action.js';

type Updater = (stored: unknown) => unknown;

/** Up to this many writes, a copy for each takes less time than setting up an `edit`. */
const SMALL_GROUP = 8;

function updaterOf(action: Fields): Updater {
  const operation = operationOf(action);
  // JSON drops a `value` of `undefined`, and reading the missing key brings it back.
  if (operation === 'set') return () => action.value;
  if (operation !== 'update') fail(nameOf(action), 'a set or an update', operation);
  const updater = action[UPDATER];
  return typeof updater === 'function'
    ? (updater as Updater)
    : fail(
        nameOf(action),
        'its updater function, which JSON cannot carry: use a value or an expression',
        updater,
      );
}

function applyWrite(state: unknown, action: Fields): unknown {
  const updater = updaterOf(action);
  const place = placeOf(action);
  return action.remove === true ? place.remove(state) : place.modify(updater, state);
}

/** Gives whether it found the place. */
function updateIn(root: Focus<unknown>, action: Fields): boolean {
  const updater = updaterOf(action);
  let isFound = false;
  root.focus(placeOf(action)).update((stored) => {
    isFound = true;
    return updater(stored);
  });
  return isFound;
}

function applyGroup(state: unknown, writes: readonly Fields[]): unknown {
  if (writes.length <= SMALL_GROUP) return writes.reduce(applyWrite, state);
  return edit(state, (root) => {
    for (const write of writes) {
      // `edit` passes over a missing parent, where an action may have to create it or to refuse.
      if (write.remove === true || !updateIn(root, write))
        root.update((current) => applyWrite(current, write));
    }
  });
}

/** The state after a set, an update or a group of them. */
export function applyAction(state: unknown, action: Fields): unknown {
  if (operationOf(action) !== 'group') return applyWrite(state, action);
  const { writes } = action;
  if (!Array.isArray(writes) || !writes.every(isRecord))
    fail(nameOf(action), 'an array of actions as its writes', writes);
  return applyGroup(state, writes);
}
