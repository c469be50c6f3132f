// A step that builds its focus gives the same object again while what it is built from stays.
import { orUndefined } from '../model/markers.js';
import { GATHERS } from '../model/roles.js';
import type { Read, Step } from '../model/step.js';
import { haveSameKeys, isObject } from '../model/values.js';
import type { Watched } from './read-focus.js';

const sameParts = (a: unknown, b: unknown): boolean =>
  isObject(a) &&
  isObject(b) &&
  haveSameKeys(a, b) &&
  Reflect.ownKeys(a).every((key) => Object.is(a[key], b[key]));

/** Reads a gathered object from the spots of its fields. */
export const partsReader =
  (parts: readonly (readonly [name: PropertyKey, part: Watched])[]): Read =>
  () =>
    Object.fromEntries(parts.map(([name, part]) => [name, orUndefined(part.read())]));

/** Gives the same output for the same input, and keeps a gathered object while its parts stay. */
export function remembering(step: Step, read: Read): Read {
  let last: { input: unknown; output: unknown } | undefined;
  return (input) => {
    if (last && Object.is(input, last.input)) return last.output;
    const fresh = read(input);
    const output = step.role === GATHERS && sameParts(fresh, last?.output) ? last?.output : fresh;
    last = { input, output };
    return output;
  };
}
