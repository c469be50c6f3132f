import { fail } from '@optics/internal';
import type { Target } from '../actions/format.js';

/** What the package needs of a lens, out of users' sight. A second copy of the package finds it too. */
export const INNER = Symbol.for('optics.redux.lens');

export interface Inner {
  readonly target: Target;
  /** The stored value, before `map`. */
  readonly read: (state: unknown) => unknown;
  readonly isSame: (stored: unknown, other: unknown) => boolean;
}

export const innerOf = (lens: unknown, operation: string): Inner =>
  (lens as { [INNER]?: Inner } | undefined)?.[INNER] ??
  fail(operation, 'a lens of a group, from group.get(name)', lens);
