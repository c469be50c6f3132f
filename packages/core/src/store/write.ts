// The writes of a Focus.
import { requireFunction } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import type { Change } from '../model/step.js';
import { OPERATIONS } from '../optic/operations.js';
import { updateDirectly } from './direct.js';
import type { Spot } from './spot.js';

const directly = (spot: Spot, change: Change, state: unknown): unknown =>
  spot.isDirect ? updateDirectly(state, spot.path, change) : NONE;

/** A copy of some state with a new value at the spot. */
export function withValue(spot: Spot, value: unknown, state: unknown): unknown {
  const next = directly(spot, () => value, state);
  return next === NONE ? OPERATIONS.set(spot.steps, 'set')(value, state) : next;
}

function withChange(spot: Spot, change: Change, state: unknown): unknown {
  const next = directly(spot, change, state);
  return next === NONE ? OPERATIONS.modify(spot.steps, 'update')(change, state) : next;
}

// A spot that is not direct may be an `entry`, which deletes itself when it is given `undefined`.

export function set(spot: Spot, value: unknown): void {
  spot.store.write((state) => withValue(spot, value, state), spot.path, !spot.isDirect);
}

export function update(spot: Spot, change: Change): void {
  requireFunction('update', change);
  spot.store.write((state) => withChange(spot, change, state), spot.path, !spot.isDirect);
}

export function remove(spot: Spot): void {
  spot.store.write(OPERATIONS.remove(spot.steps, 'remove'), spot.path, true);
}
