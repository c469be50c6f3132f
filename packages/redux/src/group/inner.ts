import { fromPath } from '@optics/core';
import { fail, sameInOrder } from '@optics/internal';
import type { Target } from '../actions/format.js';
import { placeOfLens, type Place } from '../actions/read-action.js';
import { placeIdOf } from '../actions/same-place.js';

/** What the package needs of a lens, out of users' sight. A second copy of the package finds it too. */
export const INNER = Symbol.for('optics.redux.lens');

export interface Inner {
  readonly id: string;
  readonly target: Target;
  readonly place: Place;
  /** The same for all lenses on one place. */
  readonly placeId: string;
  /** The stored value, before `map`. */
  readonly read: (state: unknown) => unknown;
  /** Whether two reads gave the same value. */
  readonly isSame: (stored: unknown, other: unknown) => boolean;
}

/** In a saved optic, a step that builds a new object on each read. */
const BUILDING_STEP = /\["(pick|reshape|partsOf)"/g;

export function createInner(id: string, target: Target): Inner {
  const place = placeOfLens(target, `The lens ${id}`);
  const { preview } = place;
  function read(state: unknown): unknown {
    try {
      return preview(state);
    } catch (error) {
      // An optic cannot go far into an area that is not there yet.
      if (fromPath(target.path).get(state) == null) return undefined;
      throw error;
    }
  }
  // Each such step adds one level at most, and what lies deeper is the state's own.
  const depth = JSON.stringify(target.optic ?? null).match(BUILDING_STEP)?.length ?? 0;
  const isSame = (a: unknown, b: unknown): boolean => sameInOrder(a, b, depth);
  return { id, target, place, placeId: placeIdOf(target), read, isSame };
}

export const innerOf = (lens: unknown, operation: string): Inner =>
  (lens as { [INNER]?: Inner } | undefined)?.[INNER] ??
  fail(operation, 'a lens of a group, from group.get(name)', lens);
