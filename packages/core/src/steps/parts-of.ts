import { keysBelow } from '../engine/cursor.js';
import { followAll } from '../engine/follow.js';
import { readAll } from '../engine/read.js';
import { startRun, trackedPlanner } from '../engine/tracked.js';
import { refuse } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import type { Cursor, Run } from '../model/cursor.js';
import { can, FOLD, GETTER, LENS, TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import { GATHERS } from '../model/roles.js';
import type { Change, SingleStep, Steps } from '../model/step.js';

/** Gives `change` the foci as an array, and writes back those that it changed. */
function updateParts(
  steps: Steps,
  source: unknown,
  from: Cursor,
  run: Run,
  change: Change,
): unknown {
  // From the top down, a write meets the foci of `descendants` in the order of a read.
  const { foci, apply } = trackedPlanner(steps, { ...run, order: 'top down' })(source, from);
  // `change` may sort its array in place, so it gets a copy, and `foci` still shows what was there.
  const values = change([...foci]);
  if (values === NONE) return NONE;
  if (!Array.isArray(values)) refuse('an array', values);
  if (values.length !== foci.length) {
    refuse(`an array of length ${foci.length}, one value for each focus`, values.length);
  }
  const written = apply(
    foci.map((focus, index): unknown => (Object.is(values[index], focus) ? NONE : values[index])),
  );
  return written === NONE ? source : written;
}

/** The foci of a traversal as one array. */
export function partsOfStep(traversal: unknown): SingleStep {
  const steps = requireOptic('partsOf', traversal, FOLD, 'an optic that reads');
  const cursorAt = (value: unknown, from: Cursor): Cursor => ({
    value,
    trail: from.trail,
    computed: true,
    parts: new Map(followAll(steps, from).map((part, index) => [String(index), part])),
  });
  return {
    name: 'partsOf',
    args: [traversal],
    kind: can(steps, TRAVERSAL) ? LENS : GETTER,
    role: GATHERS,
    holdsOptics: true,
    cursorAt,
    trace(refusal, source) {
      refusal.at = keysBelow(cursorAt(undefined, { value: source }), refusal.at);
    },
    read: (source) => readAll(steps, source),
    update: (source, next, change) =>
      updateParts(steps, source, { value: source }, startRun('top down'), (parts) =>
        next(parts, change),
      ),
    track: (source, from, next, run) =>
      updateParts(steps, source, from, run, (parts) => {
        const before = Object.is(source, from.value) ? parts : readAll(steps, from.value);
        return next(parts, cursorAt(before, from));
      }),
  };
}
