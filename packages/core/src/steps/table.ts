// To add a step, write its file and give it a line here. A method also needs its signature in
// `types/optic.ts`, and the compiler checks that the two lists agree.
import type { Step } from '../model/step.js';
import { parsePath } from '../path/parse.js';
import type { StepMethod } from '../types/member-names.js';
import { descent } from './descendants.js';
import { each, filter } from './elements.js';
import { at, atOrElse, entry } from './entries.js';
import { findBy } from './find-by.js';
import { find } from './find.js';
import { pick, reshape } from './gathering.js';
import { creatingKey } from './key.js';
import { orElse } from './or-else.js';
import { prop } from './prop.js';
import { defined, narrow, when } from './tests.js';
import { to } from './to.js';

/** What an argument may be in a saved optic. */
export type SavedArgument =
  /** Text, a number or a boolean. */
  | 'key'
  /** A key or `null`. The step compares it by identity, which a saved object would lose. */
  | 'scalar'
  /** Any JSON. */
  | 'data'
  | 'optic'
  /** An object with an optic under each name. */
  | 'optics';

export interface StepType {
  /** Checks its arguments, and makes the step. It is a method so that each can type its own. */
  make(...args: unknown[]): Step;
  /** The arguments in a saved optic, if the step can be saved. `'keys'` is any number of keys. */
  readonly saved?: readonly SavedArgument[] | 'keys';
}

/** The steps that are methods of every optic. */
export const METHOD_STEPS: Readonly<Record<StepMethod, StepType>> = {
  prop: { make: prop, saved: ['key'] },
  at: { make: at, saved: ['scalar'] },
  entry: { make: entry, saved: ['scalar'] },
  atOrElse: { make: atOrElse, saved: ['key', 'data'] },
  orElse: { make: orElse, saved: ['data'] },
  defined: { make: defined, saved: [] },
  narrow: { make: narrow, saved: ['key', 'scalar'] },
  when: { make: when },
  find: { make: find },
  findBy: { make: findBy, saved: ['key', 'scalar'] },
  each: { make: each, saved: [] },
  filter: { make: filter },
  pick: { make: pick, saved: 'keys' },
  reshape: { make: reshape, saved: ['optics'] },
  to: { make: to },
};

/** The steps of free functions. A bundle has these only if it imports their function, or restores. */
export const FUNCTION_STEPS: Readonly<Record<string, StepType>> = {
  key: { make: creatingKey, saved: ['key'] },
  descendants: { make: descent, saved: ['optic'] },
};

/** The steps that path text spells. */
export const stepsOfPath = (path: unknown): Step[] =>
  parsePath(path).map(({ name, args }) => METHOD_STEPS[name].make(...args));
