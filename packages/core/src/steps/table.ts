import { GETTER } from '../engine/flags.js';
import { behaviour, NONE, type Behaviour, type Change, type Step } from '../engine/step.js';
import { callable } from '../errors/refuse.js';
import { at, atOrElse, entry, prop } from './keys.js';
import { pick, reshape } from './reshaping.js';
import { each, filter, find, findBy } from './searches.js';
import { defined, narrow, orElse, when } from './tests.js';

const to = (derive: Change): Behaviour => behaviour(GETTER, NONE, callable(derive, 'to'));

/** Every step that is a method of an optic, by that method's name. */
export const stepTable = {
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

export type StepName = keyof typeof stepTable;

export const makeStep = (name: StepName, ...args: unknown[]): Step =>
  Object.assign((stepTable[name] as (...args: unknown[]) => Behaviour)(...args), { name, args });
