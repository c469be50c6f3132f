import { readProperty, requireKey } from '../data/properties.js';
import { updateExisting } from '../engine/updates.js';
import { LENS } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Part, Read, SingleStep } from '../model/step.js';
import { writeParts } from './gather.js';
import { prop } from './prop.js';

/** Several keys as one object. A key that the source lacks, the focus lacks too, and vice versa. */
export function pick(...given: unknown[]): SingleStep {
  const keys = given.map((key) => requireKey('prop', key));
  const parts = keys.map((key): Part => [key, [prop(key)]]);
  const read: Read = (source) =>
    Object.fromEntries(
      keys
        .map((key) => [key, readProperty(source, key)] as const)
        .filter(([, value]) => value !== NONE),
    );
  return {
    name: 'pick',
    args: keys,
    kind: LENS,
    role: 'gathers',
    read,
    update: updateExisting(read, writeParts(parts, REMOVE)),
  };
}
