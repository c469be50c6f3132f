import { putProperty, readProperty, requireKey } from '../data/properties.js';
import { updateOrCreate } from '../engine/updates.js';
import { LENS } from '../model/kinds.js';
import { orUndefined } from '../model/markers.js';
import type { Read, SingleStep } from '../model/step.js';
import { isOrdinaryKey } from '../model/values.js';

/** One property of an object. */
export function prop(given: unknown): SingleStep {
  const key = requireKey('prop', given);
  const readStored: Read = (source) => readProperty(source, key);
  return {
    name: 'prop',
    args: [key],
    kind: LENS,
    role: 'selects',
    path: [key],
    property: isOrdinaryKey(key) ? key : undefined,
    read: (source) => orUndefined(readStored(source)),
    update: updateOrCreate(readStored, (value, source) => putProperty(source, key, value)),
  };
}
