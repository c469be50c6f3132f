// A step that builds its focus gives the same object again while what it is built from stays.
import { orUndefined } from '../../model/markers.js';
import { GATHERS } from '../../model/roles.js';
import type { Read, SingleStep, Steps } from '../../model/step.js';
import { haveSameKeys, isObject } from '../../model/values.js';
import type { Observable } from './observable.js';

/** Finds the place that some steps lead to, from the source of the step that is being read. */
type PlaceAt = (steps: Steps) => Observable;

const haveSameFields = (a: unknown, b: unknown): boolean =>
  isObject(a) &&
  isObject(b) &&
  haveSameKeys(a, b) &&
  Reflect.ownKeys(a).every((key) => Object.is(a[key], b[key]));

/** Each field of a gathered object is read as a place of its own, so a nested view is cached too. */
function readOf({ parts, read }: SingleStep, placeAt: PlaceAt): Read {
  if (!parts) return read;
  const fields = parts.map(([name, steps]) => [name, placeAt(steps)] as const);
  return () => Object.fromEntries(fields.map(([name, place]) => [name, orUndefined(place.read())]));
}

/** Gives the same output for the same input, and keeps a gathered object while its fields stay. */
export function memoizedRead(step: SingleStep, placeAt: PlaceAt): Read {
  const read = readOf(step, placeAt);
  let last: { input: unknown; output: unknown } | undefined;
  return (input) => {
    if (last && Object.is(input, last.input)) return last.output;
    const fresh = read(input);
    const isSameView = step.role === GATHERS && haveSameFields(fresh, last?.output);
    const output = isSameView ? last?.output : fresh;
    last = { input, output };
    return output;
  };
}
