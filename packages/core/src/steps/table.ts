// To add a step, write its file and give it a line here. A method also needs its signature in
// `types/optic.ts`, and the compiler checks that the two lists agree.
import type { Step } from '../model/step.js';
import { parsePath } from '../path/parse.js';
import type { StepMethod } from '../types/member-names.js';
import { each, filter } from './elements.js';
import { at, atOrElse, entry } from './entries.js';
import { findBy } from './find-by.js';
import { find } from './find.js';
import { pick, reshape } from './gathering.js';
import { orElse } from './or-else.js';
import { prop } from './prop.js';
import { defined, narrow, when } from './tests.js';
import { to } from './to.js';

/** Checks its arguments, and makes a step. The arguments are `never`, as each step has its own. */
export type MakeStep = (...args: never) => Step;

/** The steps that are methods of every optic. */
export const METHOD_STEPS: Readonly<Record<StepMethod, MakeStep>> = {
  prop,
  at,
  entry,
  atOrElse,
  orElse,
  defined,
  narrow,
  when,
  find,
  findBy,
  each,
  filter,
  pick,
  reshape,
  to,
};

/** The steps that path text spells. */
export const stepsOfPath = (path: unknown): Step[] =>
  parsePath(path).map((segment) => METHOD_STEPS[segment.name](...(segment.args as never)));
