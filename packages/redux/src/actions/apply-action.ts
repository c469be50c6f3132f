import { fromPath } from '@optics/core';
import { edit, type Focus } from '@optics/core/store';
import { fail, isRecord, own } from '@optics/internal';
import { UPDATER, type Key } from './format.js';
import { nameOf, operationOf, placeOf, type Fields, type Place } from './read-action.js';

type Updater = (stored: unknown) => unknown;

/** Up to this many writes, a copy for each takes no longer than setting up an `edit`. */
const SMALL_GROUP = 8;

function updaterOf(action: Fields): Updater {
  const operation = operationOf(action);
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
  if (operationOf(action) !== 'set') {
    const updater = updaterOf(action);
    return placeOf(action).modify(updater, state);
  }
  const place = placeOf(action);
  // JSON drops a `value` of `undefined`, and reading the missing key brings it back.
  return action.remove === true ? place.remove(state) : place.set(action.value, state);
}

/** Gives whether it found the place. */
function updateIn(root: Focus<unknown>, place: Place, updater: Updater): boolean {
  let isFound = false;
  root.focus(place).update((stored) => {
    isFound = true;
    return updater(stored);
  });
  return isFound;
}

function applyInEdit(root: Focus<unknown>, write: Fields): void {
  const updater = updaterOf(write);
  if (write.remove === true) {
    root.update((state) => applyWrite(state, write));
    return;
  }
  if (updateIn(root, placeOf(write), updater)) return;

  // `edit` passes over a missing parent, where an action has to create it or to refuse. So the
  // write is made on a stand-in, and its result is stored from the deepest key that `edit` reaches.
  const path = write.path as readonly Key[];
  const stored = root.focus(fromPath(path)).get();
  const standIn = stored === undefined ? {} : { stored };
  const written = applyWrite(standIn, { ...write, path: ['stored'] });
  if (written === standIn) return;
  for (let depth = path.length; depth >= 0; depth--) {
    const [above, below] = [fromPath(path.slice(0, depth)), fromPath(path.slice(depth))];
    if (updateIn(root, above, below.set(own(written, 'stored')))) return;
  }
}

const applyGroup = (state: unknown, writes: readonly Fields[]): unknown =>
  writes.length <= SMALL_GROUP
    ? writes.reduce(applyWrite, state)
    : edit(state, (root) => writes.forEach((write) => applyInEdit(root, write)));

/** The state after a set, an update or a group of them. */
export function applyAction(state: unknown, action: Fields): unknown {
  if (operationOf(action) !== 'group') return applyWrite(state, action);
  const { writes } = action;
  if (!Array.isArray(writes) || !writes.every(isRecord))
    fail(nameOf(action), 'an array of actions as its writes', writes);
  return applyGroup(state, writes);
}
