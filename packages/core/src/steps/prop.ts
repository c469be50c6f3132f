import { requireKey } from '../data/keys.js';
import { putProperty, readProperty } from '../data/properties.js';
import { onePlace, type Place } from '../engine/one-place.js';
import { LENS } from '../model/kinds.js';
import { orUndefined } from '../model/markers.js';
import { SELECTS } from '../model/roles.js';
import type { SingleStep } from '../model/step.js';
import { isOrdinaryKey } from '../model/values.js';

const placeAt = (key: PropertyKey): Place =>
  onePlace(
    (source) => readProperty(source, key),
    (value, source) => putProperty(source, key, value),
    undefined,
  );

/** One property of an object. */
export function prop(given: unknown): SingleStep {
  const key = requireKey('prop', given);
  const args = [key];
  return {
    name: 'prop',
    args,
    kind: LENS,
    role: SELECTS,
    path: args,
    plainKey: isOrdinaryKey(key) ? key : undefined,
    read: (source) => orUndefined(readProperty(source, key)),
    // The engine writes to plain objects by `plainKey`, so this is made only when it is needed.
    update: (source, next, change) => placeAt(key).update(source, next, change),
  };
}
