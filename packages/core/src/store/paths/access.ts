import { PRISM } from '../../model/kinds.js';
import type { Step } from '../../model/step.js';
import { isOrdinaryKey } from '../../model/values.js';

/**
 * How the store follows a step through plain data by itself. None of these steps shows the data to a
 * function of the user's.
 *
 * - `property`: a key of a record or array.
 * - `pathKey`: the same, or a key of a Map.
 * - `entry`: the same again, and a negative index counts from the end.
 * - `search`: the row of an array that has an id.
 * - `test`: the value itself, if it passes.
 */
export type Access = 'property' | 'pathKey' | 'entry' | 'search' | 'test';

/** Gives `undefined` for a step that only the optic engine can run. */
export function accessOf({ name, args, kind, plainKey }: Step): Access | undefined {
  // The entry points that stand in for other libraries have a `prop` and an `at` with other rules.
  if (plainKey !== undefined) return 'property';
  if (name === 'entry' || (name === 'at' && kind === PRISM)) return 'entry';
  if (name === 'key') return 'pathKey';
  if (name === 'findBy') return 'search';
  const isTest = name === 'defined' || name === 'orElse' || (name === 'narrow' && args.length > 1);
  return isTest ? 'test' : undefined;
}

/** Whether a record can be read and assigned under the key of a step, with no thought of its prototype. */
export function hasRecordKey({ args, plainKey }: Step): boolean {
  const key = args[0];
  if (typeof key === 'string') return plainKey !== undefined || isOrdinaryKey(key);
  return typeof key === 'number';
}
