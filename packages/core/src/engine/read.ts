import { NONE } from '../model/markers.js';
import type { Read, Steps, Visitor } from '../model/step.js';
import { isObject } from '../model/values.js';
import { inContext } from './in-context.js';

/**
 * Visits every focus from step `index` on, until the visitor returns something truthy. Where each
 * step has one focus at most, the result is the visitor's, or that of `onMiss` for the index of the
 * step that found nothing.
 */
export function visitFoci(
  steps: Steps,
  source: unknown,
  operation: string | undefined,
  visitor: Visitor,
  onMiss?: (index: number) => unknown,
  index = 0,
  key?: unknown,
): unknown {
  const step = steps[index];
  try {
    if (!step) return visitor(source);
    if (step.visit) {
      return step.visit(source, (found, foundKey) =>
        visitFoci(steps, found, operation, visitor, onMiss, index + 1, foundKey),
      );
    }
    const focus =
      step.plainKey !== undefined && isObject(source) ? source[step.plainKey] : step.read(source);
    if (focus === NONE) return onMiss?.(index);
    return visitFoci(steps, focus, operation, visitor, onMiss, index + 1);
  } catch (error) {
    throw inContext(error, [steps, index, operation], source, key);
  }
}

/** Every focus, in order. */
export function readAll(steps: Steps, source: unknown, operation?: string): unknown[] {
  const foci: unknown[] = [];
  visitFoci(steps, source, operation, (focus) => {
    foci.push(focus);
  });
  return foci;
}

/** The first focus, or `undefined`. */
export function readFirst(steps: Steps, source: unknown, operation?: string): unknown {
  let first: unknown;
  visitFoci(steps, source, operation, (focus) => {
    first = focus;
    return true;
  });
  return first;
}

/** The fast read of a path of properties. A step into what is no object is for `general` to refuse. */
export function propertyPathReader(keys: readonly PropertyKey[], general: Read): Read {
  return (source) => {
    let focus = source;
    try {
      // `Reflect.get` throws for a primitive, which spares a test at each step.
      for (let index = 0; index < keys.length; index++) {
        focus = Reflect.get(focus as object, keys[index] as PropertyKey);
      }
      return focus;
    } catch (error) {
      if (isObject(focus)) throw error;
      return general(source);
    }
  };
}
