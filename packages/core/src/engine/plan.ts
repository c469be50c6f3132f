import { NONE } from '../model/markers.js';
import type { Update } from '../model/step.js';

/** A write in two halves, for callers that cannot work out the new values inside a callback. */
export interface Plan {
  readonly foci: readonly unknown[];
  /** Takes a new value or `NONE` for each focus, and gives what an `Update` does. */
  readonly apply: (values: readonly unknown[]) => unknown;
}

export function plan(update: Update, source: unknown): Plan {
  const foci: unknown[] = [];
  update(source, (focus) => {
    foci.push(focus);
    return NONE;
  });

  const apply = (values: readonly unknown[]): unknown => {
    if (values.every((value) => value === NONE)) return NONE;
    let visited = 0;
    return update(source, (focus) => {
      const index = visited++;
      // A step such as `pick` makes a new object on each read. Unchanged must still look unchanged.
      return Object.is(values[index], foci[index]) ? focus : values[index];
    });
  };
  return { foci, apply };
}
