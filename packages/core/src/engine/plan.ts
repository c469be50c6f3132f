import { refuse } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';
import type { Change, Update } from '../model/step.js';

/** A write in two halves, for callers that cannot work out the new values inside a callback. */
export interface Plan {
  readonly foci: readonly unknown[];
  /** Takes a new value or `NONE` for each focus, and gives what an `Update` does. */
  readonly apply: (values: readonly unknown[]) => unknown;
}

/** The second half: runs a write that gives each of the `foci` its value, or passes it for `NONE`. */
export function writeInTurn(
  write: (change: Change) => unknown,
  foci: readonly unknown[],
  values: readonly unknown[],
): unknown {
  if (values.every((value) => value === NONE)) return NONE;
  let visited = 0;
  const result = write((focus) => {
    const index = visited++;
    if (index >= foci.length) return NONE;
    // A step such as `pick` makes a new object on each read. Unchanged must still look unchanged.
    return Object.is(values[index], foci[index]) ? focus : values[index];
  });
  // Otherwise one write has made or unmade another's focus, and the values have slipped.
  return visited === foci.length
    ? result
    : refuse(`to write the ${foci.length} foci that it read, which must not overlap`, visited);
}

export function plan(update: Update, source: unknown): Plan {
  const foci: unknown[] = [];
  update(source, (focus) => {
    foci.push(focus);
    return NONE;
  });
  return { foci, apply: (values) => writeInTurn((change) => update(source, change), foci, values) };
}
