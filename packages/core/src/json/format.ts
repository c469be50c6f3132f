// Version 1 of the saved format. Only bundles that restore optics have this table.
import { descent } from '../steps/descendants.js';
import { creatingKey } from '../steps/key.js';
import { METHOD_STEPS, type MakeStep } from '../steps/table.js';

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

/** The arguments of each step that can be saved. `'keys'` is any number of keys. */
export const SIGNATURES: Readonly<Record<string, readonly SavedArgument[] | 'keys'>> = {
  prop: ['key'],
  key: ['key'],
  at: ['scalar'],
  entry: ['scalar'],
  atOrElse: ['key', 'data'],
  orElse: ['data'],
  defined: [],
  narrow: ['key', 'scalar'],
  findBy: ['key', 'scalar'],
  each: [],
  pick: 'keys',
  reshape: ['optics'],
  descendants: ['optic'],
};

/** What makes a step of the table above. Those of `fromPath` and `descendants` are no methods. */
export function makerOf(name: string): MakeStep {
  if (name === 'key') return creatingKey;
  return name === 'descendants' ? descent : METHOD_STEPS[name as keyof typeof METHOD_STEPS];
}
