import { NONE } from '../model/markers.js';
import { err, ok, type Result } from '../model/result.js';
import type { Read, SingleStep, Step, Steps, Visitor } from '../model/step.js';
import { isObject, type Keyed } from '../model/values.js';
import { inContext } from './in-context.js';

/** The focus of one step, or `NONE`. */
const readStep = (step: SingleStep, source: unknown): unknown =>
  step.property !== undefined && isObject(source) ? source[step.property] : step.read(source);

/** For steps that have one focus at most: the focus, or the index of the step that found nothing. */
export function readOne(steps: Steps, source: unknown, operation: string): Result<unknown, number> {
  let focus = source;
  for (let index = 0; index < steps.length; index++) {
    try {
      focus = readStep(steps[index] as SingleStep, focus);
    } catch (error) {
      throw inContext(error, { steps, index, operation });
    }
    if (focus === NONE) return err(index);
  }
  return ok(focus);
}

/** The fast read of a path of properties. Anything but an object on the way is for `general`. */
export function propertyPathReader(keys: readonly PropertyKey[], general: Read): Read {
  return (source) => {
    let focus = source;
    for (let index = 0; index < keys.length; index++) {
      if (typeof focus !== 'object' || focus === null) return general(source);
      focus = (focus as Keyed)[keys[index] as PropertyKey];
    }
    return focus;
  };
}

/** Visits every focus from step `start` on, and tells whether the visitor ended the visit. */
function visitFrom(
  steps: Steps,
  start: number,
  source: unknown,
  visitor: Visitor,
  operation: string | undefined,
): boolean {
  let focus = source;
  for (let index = start; index < steps.length; index++) {
    const step = steps[index] as Step;
    try {
      if (step.visit) {
        return step.visit(focus, (found) => visitFrom(steps, index + 1, found, visitor, operation));
      }
      focus = readStep(step, focus);
    } catch (error) {
      throw inContext(error, { steps, index, operation });
    }
    if (focus === NONE) return false;
  }
  return Boolean(visitor(focus));
}

/** Every focus, in order. */
export function readAll(steps: Steps, source: unknown, operation?: string): unknown[] {
  const foci: unknown[] = [];
  const collect: Visitor = (focus) => {
    foci.push(focus);
  };
  visitFrom(steps, 0, source, collect, operation);
  return foci;
}

/** The first focus, or `NONE`. */
export function readFirst(steps: Steps, source: unknown, operation?: string): unknown {
  let first: unknown = NONE;
  const keep: Visitor = (focus) => {
    first = focus;
    return true;
  };
  visitFrom(steps, 0, source, keep, operation);
  return first;
}
