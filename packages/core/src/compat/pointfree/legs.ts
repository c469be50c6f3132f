// From the parts that `get`, `set` and `mod` take, to the engine's steps.
import type { ElementTest } from '../../data/elements.js';
import { putEntry, readEntry, resolveKey } from '../../data/entries.js';
import { onePlace } from '../../engine/one-place.js';
import { refuseArgument } from '../../errors/refuse.js';
import { ROUTE, stepsIn } from '../../model/brands.js';
import { can, LENS, SINGLE } from '../../model/kinds.js';
import { NONE } from '../../model/markers.js';
import { SELECTS } from '../../model/roles.js';
import type { Read, Step, Steps, Write } from '../../model/step.js';
import { stepsOfPath } from '../../steps/table.js';

/** One step of a route. */
export type Leg = Step & {
  /** This step starts a core traversal of so many steps, which reads as one flat array. */
  readonly flatFor?: number;
  /** The test of `matching`. A read drops the elements that fail it. */
  readonly test?: ElementTest;
};

/** As `at`, but a missing index reads `undefined`, and a write past the end appends. */
function appendingAt(given: unknown): Step {
  const readStored: Read = (source) => readEntry(source, resolveKey(source, given));
  const write: Write = (value, source) => {
    if (!Array.isArray(source)) return putEntry(source, given, value);
    const index = Number(resolveKey(source, given));
    return index < 0 ? NONE : putEntry(source, Math.min(index, source.length), value);
  };
  return {
    name: 'at',
    args: [given],
    kind: LENS,
    role: SELECTS,
    keyIn: (source) => resolveKey(source, given),
    ...onePlace(readStored, write, undefined),
  };
}

function legsOfOptic(steps: Steps): readonly Leg[] {
  const [first, ...rest] = steps;
  return first && !can(steps, SINGLE) ? [{ ...first, flatFor: steps.length }, ...rest] : steps;
}

function legsOfPart(part: unknown, operation: string): readonly Leg[] {
  if (typeof part === 'number') return [appendingAt(part)];
  if (typeof part === 'string') {
    return stepsOfPath(part).map((step) => (step.name === 'at' ? appendingAt(step.args[0]) : step));
  }
  const steps = stepsIn(part);
  if (steps) return legsOfOptic(steps);
  const legs = stepsIn(part, ROUTE);
  return legs ?? refuseArgument(operation, 'a path, an index, a traversal or an optic', part);
}

export const legsOf = (parts: readonly unknown[], operation: string): readonly Leg[] =>
  parts.flatMap((part) => legsOfPart(part, operation));
