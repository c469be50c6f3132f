// Reading and writing through a lens. A `control` has no public way to, so it takes the whole form.
import type { SetValueConfig } from 'react-hook-form';
import { fail } from './fail.js';
import { readShape, writeShape } from './shape-values.js';
import type { Path, Shape } from './shape.js';

export interface FormAccess {
  readonly getValues: () => unknown;
  readonly setValue: (name: string, value: unknown, options?: SetValueConfig) => void;
}

export const formOrFail = (form: FormAccess | undefined, operation: string): FormAccess =>
  form ??
  fail(operation, 'needs the whole form: call useLens(form) in place of useLens({ control })');

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The smallest places that differ. Setting a whole list would give all its rows new keys. */
function differences(before: unknown, after: unknown, path: Path): [Path, unknown][] {
  if (Object.is(before, after)) return [];
  const alike = Array.isArray(before)
    ? Array.isArray(after) && before.length === after.length
    : isPlainObject(before) && isPlainObject(after);
  if (!alike) return [[path, after]];
  const [old, next] = [before, after] as [Record<string, unknown>, Record<string, unknown>];
  return Object.keys({ ...old, ...next }).flatMap((key) =>
    differences(old[key], next[key], [...path, key]),
  );
}

export const getThrough = (form: FormAccess, shape: Shape): unknown =>
  readShape(shape, form.getValues());

export function setThrough(
  form: FormAccess,
  shape: Shape,
  value: unknown,
  options?: SetValueConfig,
): void {
  const values = form.getValues();
  // The whole form has no name to set it by.
  const isNamed = shape.kind === 'plain' && shape.path.length > 0;
  const writes: [Path, unknown][] = isNamed
    ? [[shape.path, value]]
    : differences(values, writeShape(shape, value, values), []);
  for (const [path, part] of writes) {
    if (path.length === 0) fail('set', 'expected an object as the values of the whole form', part);
    form.setValue(path.join('.'), part, options);
  }
}
