import { put } from '../data/copy.js';
import { asKey, lookup, propertyReader } from '../data/lookup.js';
import { MAP, isObject, shapeOf } from '../data/shape.js';
import { FIXED, LENS, SELECTS } from '../engine/flags.js';
import { behaviour, NONE, type Step } from '../engine/step.js';

/** One key of `fromPath`: a property or a Map entry, whose parent may be missing. */
export function creatingKey(key: unknown): Step {
  // An object is a key only in a Map, so it is refused only on meeting anything else.
  const property = isObject(key) ? undefined : propertyReader(asKey(key, 'fromPath'));
  const made = behaviour(
    LENS | SELECTS | FIXED,
    undefined,
    (source) => {
      if (!isObject(source)) return NONE;
      return property && shapeOf(source) !== MAP ? property(source) : lookup(source, key);
    },
    (value, source) => {
      const parent = source ?? (typeof key === 'number' ? [] : {});
      return shapeOf(parent) === MAP
        ? put(parent, key, value)
        : put(parent, asKey(key), value, true);
    },
  );
  return Object.assign(made, { name: 'key', args: [key] });
}
