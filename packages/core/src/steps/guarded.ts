import { NONE } from '../model/markers.js';
import type { SingleStep } from '../model/step.js';

/** The step, made to find and write nothing where its parent does not exist, in place of failing. */
export const guarded = (step: SingleStep, exists: (parent: unknown) => boolean): SingleStep => ({
  ...step,
  plainKey: undefined,
  read: (parent) => (exists(parent) ? step.read(parent) : NONE),
  update: (parent, next, change) => (exists(parent) ? step.update(parent, next, change) : NONE),
});
