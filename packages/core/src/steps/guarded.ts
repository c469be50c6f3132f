import { NONE, type Step } from '../engine/step.js';
import { updateFrom } from '../engine/write.js';

/** The step, made to find and write nothing where its parent does not exist, in place of failing. */
export const guarded = (step: Step, exists: (parent: unknown) => boolean): Step => ({
  ...step,
  property: false,
  read: (parent) => (exists(parent) ? step.read(parent) : NONE),
  update: (parent, change) => (exists(parent) ? updateFrom([step], '', change, 0, parent) : NONE),
});
