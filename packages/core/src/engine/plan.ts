import { refuse } from '../errors/refuse.js';
import { NONE } from '../model/markers.js';

/** A write in two halves, for callers that cannot work out the new values inside a callback. */
export interface Plan<Place> {
  readonly foci: readonly unknown[];
  /** What the write told of each focus besides its value, such as its cursor. */
  readonly places: readonly Place[];
  /** Takes a new value or `NONE` for each focus, and gives what an `Update` does. */
  readonly apply: (values: readonly unknown[]) => unknown;
}

/** Runs a write with some change. It must meet the same foci each time. */
type Write<Place> = (change: (focus: unknown, place: Place) => unknown) => unknown;

/** Gives each focus its value, unless one write makes, unmakes or changes another's focus. */
function writeInTurn<Place>(
  write: Write<Place>,
  foci: readonly unknown[],
  values: readonly unknown[],
): unknown {
  const refuseOverlap = (found: unknown): never =>
    refuse(`the ${foci.length} foci that it read, which must not overlap`, found);
  let reread: readonly unknown[] | undefined;
  let visited = 0;
  const result = write((focus) => {
    const index = visited++;
    if (index >= foci.length) refuseOverlap(focus);
    const value = values[index];
    if (value === NONE) return NONE;
    // A step such as `pick` makes a new object on each read. Unchanged must still look unchanged.
    if (Object.is(value, foci[index])) return focus;
    if (!Object.is(focus, foci[index]) && !Object.is(focus, value)) {
      // A second read tells such a step from a focus that has been written in the meantime.
      reread ??= plan(write).foci;
      if (Object.is(reread[index], foci[index])) refuseOverlap(focus);
    }
    return value;
  });
  return visited === foci.length ? result : refuseOverlap(visited);
}

/** Runs a write that changes nothing, to learn its foci. `apply` runs it again with their values. */
export function plan<Place>(write: Write<Place>): Plan<Place> {
  const foci: unknown[] = [];
  const places: Place[] = [];
  write((focus, place) => {
    foci.push(focus);
    places.push(place);
    return NONE;
  });
  const apply = (values: readonly unknown[]): unknown =>
    values.every((value) => value === NONE) ? NONE : writeInTurn(write, foci, values);
  return { foci, places, apply };
}
