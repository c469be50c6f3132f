// Steps that show several places as one object.
import { readProperty } from '../data/properties.js';
import { onePlace, type WriteBack } from '../engine/one-place.js';
import { readFirst } from '../engine/read.js';
import { applyUpdate, chain } from '../engine/write.js';
import { refuseArgument } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { LENS } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import type { Part, Read, SingleStep } from '../model/step.js';
import { ownEntries } from '../model/values.js';
import { prop } from './prop.js';

const gather = (parts: readonly Part[], source: unknown): unknown =>
  Object.fromEntries(parts.map(([name, steps]) => [name, readFirst(steps, source)]));

/**
 * Puts each field of a gathered object back where it came from, and `absent` for a field that it
 * lacks. Only changed fields are written, so a write to one never fills in the fallback of another.
 */
const scatter =
  (parts: readonly Part[], absent?: typeof REMOVE): WriteBack =>
  (gathered, source, stored) =>
    parts.reduce((whole, [name, steps]) => {
      const value = readProperty(gathered, name);
      if (Object.is(value, readProperty(stored, name))) return whole;
      return applyUpdate(chain(steps), () => (value === NONE ? absent : value), whole);
    }, source);

/** Several keys as one object. A key that the source lacks, the focus lacks too, and vice versa. */
export function pick(...keys: PropertyKey[]): SingleStep {
  const parts = keys.map((key): Part => [key, [prop(key)]]);
  const read: Read = (source) =>
    gather(
      parts.filter(([key]) => readProperty(source, key) !== NONE),
      source,
    );
  return {
    name: 'pick',
    args: keys,
    kind: LENS,
    role: 'gathers',
    ...onePlace(read, scatter(parts, REMOVE), NONE),
  };
}

/** Several places as one object, with a lens for each of its fields. */
export function reshape(lenses: object | null | undefined): SingleStep {
  if (lenses == null) refuseArgument('reshape', 'an object', lenses);
  const parts = ownEntries(lenses).map(([name, lens]): Part => [
    name,
    requireOptic('reshape', lens, LENS, 'a Lens'),
  ]);
  return {
    name: 'reshape',
    args: [lenses],
    kind: LENS,
    role: 'gathers',
    ...onePlace((source) => gather(parts, source), scatter(parts), NONE),
    holds: 'optics',
    parts,
  };
}
