import { putPathKey, readPathKey, requirePathKey, requirePathKeys } from '../data/path-keys.js';
import { onePlace } from '../engine/one-place.js';
import { LENS } from '../model/kinds.js';
import { SELECTS } from '../model/roles.js';
import type { SingleStep } from '../model/step.js';

/** One key of `fromPath`: a property or a Map entry, whose parent is created if it is missing. */
export function pathKeyStep(key: unknown): SingleStep {
  requirePathKey(key);
  const { read, update } = onePlace(
    (source) => readPathKey(source, key),
    (value, source) => putPathKey(source, key, value),
    undefined,
  );
  return {
    name: 'key',
    args: [key],
    kind: LENS,
    role: SELECTS,
    path: [key],
    read,
    update,
  };
}

export function pathKeySteps(keys: readonly unknown[]): SingleStep[] {
  requirePathKeys(keys);
  return Array.from(keys, pathKeyStep);
}
