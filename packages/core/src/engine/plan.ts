import { NONE, type Steps } from './step.js';
import { updateFrom } from './write.js';

/** A write in two halves, for callers that cannot work out the new values inside a callback. */
export interface Plan {
  readonly foci: readonly unknown[];
  /** Takes a new value or `NONE` for each focus, and returns as `updateFrom` does. */
  readonly apply: (values: readonly unknown[]) => unknown;
}

export function plan(steps: Steps, source: unknown): Plan {
  const foci: unknown[] = [];
  const collect = (focus: unknown): unknown => (foci.push(focus), NONE);
  updateFrom(steps, '', collect, 0, source);

  const apply = (values: readonly unknown[]): unknown => {
    if (values.every((value) => value === NONE)) return NONE;
    let index = -1;
    // A step such as `pick` makes a new object on each read. Unchanged must still look unchanged.
    const replay = (focus: unknown): unknown =>
      Object.is(values[++index], foci[index]) ? focus : values[index];
    return updateFrom(steps, '', replay, 0, source);
  };
  return { foci, apply };
}
