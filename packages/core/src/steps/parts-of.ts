import { keysBelow } from '../engine/cursor.js';
import { followAll } from '../engine/follow.js';
import { writeInTurn } from '../engine/plan.js';
import { readAll } from '../engine/read.js';
import { updateTracked } from '../engine/tracked.js';
import { refuse } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import type { Cursor } from '../model/cursor.js';
import { can, FOLD, GETTER, LENS, TRAVERSAL } from '../model/kinds.js';
import { NONE } from '../model/markers.js';
import { GATHERS } from '../model/roles.js';
import type { Change, SingleStep, Steps } from '../model/step.js';

/** Writes each value to its focus. Only those that changed are written, as for `reshape`. */
function distribute(steps: Steps, source: unknown, foci: unknown[], values: unknown): unknown {
  if (!Array.isArray(values)) refuse('an array', values);
  if (values.length !== foci.length) {
    refuse(`an array of length ${foci.length}, one value for each focus`, values.length);
  }
  const changes = foci.map((focus, index): unknown =>
    Object.is(values[index], focus) ? NONE : values[index],
  );
  // From the top down, a write meets the foci of `descendants` in the order of a read.
  const write = (change: Change): unknown =>
    updateTracked({ steps, change, order: 'top down' }, source, { value: source });
  const written = writeInTurn(write, foci, changes);
  return written === NONE ? source : written;
}

/** The foci of a traversal as one array. */
export function collecting(traversal: unknown): SingleStep {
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
    update(source, next, change) {
      const foci = readAll(steps, source);
      // The array is a new one, so people sort it in place. They get a copy, to show the change.
      const values = next([...foci], change);
      return values === NONE ? NONE : distribute(steps, source, foci, values);
    },
  };
}
