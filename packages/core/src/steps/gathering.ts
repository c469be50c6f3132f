// Steps that show several places as one object.
import { readProperty } from '../data/properties.js';
import { onePlace, type WriteBack } from '../engine/one-place.js';
import { readFirst, visitFoci } from '../engine/read.js';
import { applyUpdate, chain } from '../engine/write.js';
import { refuseArgument } from '../errors/refuse.js';
import { requireOptic } from '../errors/require-optic.js';
import { LENS } from '../model/kinds.js';
import { NONE, REMOVE } from '../model/markers.js';
import { GATHERS } from '../model/roles.js';
import type { Part, Read, SingleStep, Traced } from '../model/step.js';
import type { Keyed } from '../model/values.js';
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

/**
 * In a refusal's keys, swaps the name of a field for the keys to where that field is stored. It throws
 * the refusal from the focus of the field's lens, whose steps add their keys as it passes them.
 */
const traceField =
  (parts: readonly Part[]) =>
  (refusal: Traced, source: unknown): void => {
    const field = refusal.at.shift();
    for (const [name, steps] of parts) {
      if (String(name) !== String(field)) continue;
      try {
        visitFoci(steps, source, undefined, () => {
          throw refusal;
        });
      } catch {
        // The caller goes on with the same refusal.
      }
    }
  };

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
    role: GATHERS,
    ...onePlace(read, scatter(parts, REMOVE), NONE),
  };
}

/** Several places as one object, with a lens for each of its fields. */
export function reshape(lenses: Keyed | null | undefined): SingleStep {
  if (lenses == null) refuseArgument('reshape', 'an object', lenses);
  // The spread leaves out what is not enumerable, and keeps symbols.
  const parts = Reflect.ownKeys({ ...lenses }).map((name): Part => [
    name,
    requireOptic('reshape', lenses[name], LENS, 'a Lens'),
  ]);
  return {
    name: 'reshape',
    args: [lenses],
    kind: LENS,
    role: GATHERS,
    ...onePlace((source) => gather(parts, source), scatter(parts), NONE),
    holdsOptics: true,
    parts,
    trace: traceField(parts),
  };
}
