import { readProperty } from '../data/properties.js';
import type { WriteBack } from '../engine/updates.js';
import { applyUpdate, chain } from '../engine/write.js';
import { NONE, type REMOVE } from '../model/markers.js';
import type { Part } from '../model/step.js';

/**
 * Puts each field of a gathered object back where it came from, and `absent` for a field that it
 * lacks. Only changed fields are written, so a write to one never fills in the fallback of another.
 */
export const writeParts =
  (parts: readonly Part[], absent: typeof REMOVE | undefined): WriteBack =>
  (gathered, source, stored) =>
    parts.reduce((whole, [name, steps]) => {
      const value = readProperty(gathered, name);
      if (Object.is(value, readProperty(stored, name))) return whole;
      return applyUpdate(chain(steps), () => (value === NONE ? absent : value), whole);
    }, source);
