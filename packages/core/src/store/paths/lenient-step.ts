// A row may go while something still looks at it, so in a store a missing parent is no error.
import { NONE } from '../../model/markers.js';
import { GATHERS, SELECTS } from '../../model/roles.js';
import type { Read, SingleStep } from '../../model/step.js';
import { isObject } from '../../model/values.js';
import { guarded } from '../../steps/guarded.js';

/** Whether a step looks into its source, which must then be an object. A step with a key does. */
export const needsParent = ({ role, keyIn, name }: SingleStep): boolean =>
  // The traversal of `partsOf` may be one of the user's own, over text.
  role === SELECTS || (role === GATHERS && name !== 'partsOf') || keyIn !== undefined;

/** A function of the user's may want `undefined`, or may have been written for a row that has gone. */
function forgivingUndefined(step: SingleStep): SingleStep {
  const read: Read = (source) => {
    try {
      return step.read(source);
    } catch (error) {
      if (source === undefined) return NONE;
      throw error;
    }
  };
  return {
    ...step,
    read,
    update: (source, next, change) =>
      source === undefined && read(source) === NONE ? NONE : step.update(source, next, change),
  };
}

/** The step, made to find and write nothing where its parent has gone. */
export const lenient = (step: SingleStep): SingleStep =>
  needsParent(step) ? guarded(step, isObject) : forgivingUndefined(step);
