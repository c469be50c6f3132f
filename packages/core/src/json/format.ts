// Version 1 of the saved format. Only bundles that restore optics have this table.
import { descendantsStep } from '../steps/descendants.js';
import { pathKeyStep } from '../steps/key.js';
import { keysStep } from '../steps/keys.js';
import { partsOfStep } from '../steps/parts-of.js';
import { METHOD_STEPS, type MakeStep } from '../steps/table.js';
import { togetherStep } from '../steps/together.js';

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

/** A list of arguments, or the one form of which a step takes any number. */
type Signature = readonly SavedArgument[] | { readonly anyNumberOf: SavedArgument };

/** The arguments of each step that can be saved. */
export const SIGNATURES: Readonly<Record<string, Signature>> = {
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
  pick: { anyNumberOf: 'key' },
  reshape: ['optics'],
  descendants: ['optic'],
  keys: [],
  together: { anyNumberOf: 'optic' },
  partsOf: ['optic'],
};

/** The steps that a constructor makes, and no method. */
const CONSTRUCTED: Readonly<Partial<Record<string, MakeStep>>> = {
  key: pathKeyStep,
  descendants: descendantsStep,
  keys: keysStep,
  together: togetherStep,
  partsOf: partsOfStep,
};

/** What makes a step that has a signature. */
export const makerOf = (name: string): MakeStep =>
  CONSTRUCTED[name] ?? METHOD_STEPS[name as keyof typeof METHOD_STEPS];
