import { isObject } from '../data/shape.js';
import { inContext } from '../errors/in-context.js';
import { MANY } from './flags.js';
import { NONE, type Step, type Steps, type Visit, type Visitor } from './step.js';

/** Hears the index of a step that found nothing. */
export type OnMiss = ((index: number) => unknown) | undefined;

/**
 * Visits every focus from step `index` on, until the visitor returns something truthy. With no
 * `MANY` step on the way, the result is that of `visitor` or `onMiss`.
 */
export function visitFrom(
  steps: Steps,
  operation: string,
  visitor: Visitor,
  onMiss: OnMiss,
  index: number,
  source: unknown,
): unknown {
  try {
    for (; index < steps.length; index++) {
      const step = steps[index] as Step;
      if (step.property && isObject(source)) source = source[step.property];
      else if (step.flags & MANY) {
        return (step.visit as Visit)(
          source,
          visitFrom.bind(null, steps, operation, visitor, onMiss, index + 1),
        );
      } else if ((source = step.read(source)) === NONE && (source = step.fallback) === NONE) {
        return onMiss?.(index);
      }
    }
    return visitor(source);
  } catch (error) {
    throw inContext(error, steps, index, operation);
  }
}

/** The foci in order: all of them, or the first `limit`. */
export function readAll(
  steps: Steps,
  operation: string,
  source: unknown,
  limit?: number,
): unknown[] {
  const found: unknown[] = [];
  visitFrom(steps, operation, (value) => found.push(value) === limit, undefined, 0, source);
  return found;
}
