// Steps that show several places as one object.
import { propertyReader } from '../data/lookup.js';
import { HOLDS_OPTICS, LENS, PARTIAL, READ_ONLY } from '../engine/flags.js';
import { readAll } from '../engine/read.js';
import {
  behaviour,
  NONE,
  REMOVE,
  stepsIn,
  type Behaviour,
  type Step,
  type Steps,
} from '../engine/step.js';
import { write } from '../engine/write.js';
import { refuse } from '../errors/refuse.js';
import { prop } from './keys.js';

type Part = readonly [name: PropertyKey, steps: Steps];

/**
 * `absent` is written for a part that the new object lacks. Parts that equal what was read are not
 * written at all, so a write to one part never fills in the fallback of another.
 */
const gather = (flags: number, parts: Part[], absent?: typeof REMOVE): Behaviour =>
  behaviour(
    flags,
    NONE,
    (source) =>
      Object.fromEntries(
        parts
          .filter(([name]) => !absent || propertyReader(name)(source) !== NONE)
          .map(([name, steps]) => [name, readAll(steps, '', source)[0]]),
      ),
    (value, source, stored) =>
      parts.reduce((whole, [name, steps]) => {
        const part = propertyReader(name)(value);
        return Object.is(part, propertyReader(name)(stored))
          ? whole
          : write(steps, '', () => (part === NONE ? absent : part), whole);
      }, source),
  );

/** A key that is absent from the source is absent from the focus, and the other way round. */
export const pick = (...keys: PropertyKey[]): Behaviour =>
  gather(
    LENS,
    keys.map((key) => [key, [prop(key) as Step]]),
    REMOVE,
  );

export const reshape = (parts: unknown): Behaviour =>
  gather(
    LENS | HOLDS_OPTICS,
    Object.entries(parts ?? refuse('an object', parts, 'reshape')).map(([name, part]) => [
      name,
      stepsIn(part)?.every((step) => !(step.flags & (PARTIAL | READ_ONLY)))
        ? (stepsIn(part) as Steps)
        : refuse('a Lens', part, 'reshape'),
    ]),
  );
