import { removePaths } from '../data/remove-paths.js';
import { keysOf } from '../engine/cursor.js';
import { visitFoci } from '../engine/read.js';
import { startRun, updateTracked } from '../engine/tracked.js';
import { requireOptic } from '../errors/require-optic.js';
import type { TrackedChange } from '../model/cursor.js';
import { can, FOLD, TRAVERSAL } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import { COMPUTES, SELECTS, TESTS } from '../model/roles.js';
import type { ManyStep, Steps, StepUpdate, Track } from '../model/step.js';

/** Whether a branch goes only through stored values, so that its foci can be removed by path. */
const isRemovable = (branch: Steps): boolean =>
  branch.some(({ role }) => role === SELECTS) &&
  branch.every(({ role, name }) => role === TESTS || (role === SELECTS && name !== 'keys'));

/** Each branch writes to the result of the one before it, but finds its foci in the original. */
const trackBranches =
  (branches: readonly Steps[]): Track =>
  (source, from, change, run) =>
    branches.reduce<unknown>((soFar, steps) => {
      const current = soFar === NONE ? source : soFar;
      const written = updateTracked({ steps, change, run }, current, from);
      return written === NONE ? soFar : written;
    }, NONE);

const updateByTracking =
  (track: Track): StepUpdate =>
  (source, next, change) => {
    // One branch's removal would shift the indexes of the next, so all of them wait for the end.
    const removals: unknown[][] = [];
    const puttingOffRemovals: TrackedChange = (focus, cursor) => {
      const value = next(focus, change);
      if (value !== REMOVE) return value;
      removals.push(keysOf(cursor));
      return NONE;
    };
    const written = track(source, { value: source }, puttingOffRemovals, startRun('bottom up'));
    return removals.length > 0 ? removePaths(source, removals) : written;
  };

/** The foci of several optics, left to right. */
export function togetherStep(...optics: unknown[]): ManyStep {
  const branches = optics.map((optic) => requireOptic('together', optic, FOLD, 'optics that read'));
  const track = trackBranches(branches);
  return {
    name: 'together',
    args: optics,
    kind: branches.every((branch) => can(branch, TRAVERSAL)) ? TRAVERSAL : FOLD,
    role: branches.every(isRemovable) ? SELECTS : COMPUTES,
    holdsOptics: true,
    branches,
    track,
    visit: (source, visitor) =>
      branches.some((branch) => visitFoci(branch, source, undefined, visitor)),
    update: updateByTracking(track),
  };
}
