// Reading and writing through a lens. A `control` has no public way to, so it takes the whole form.
import { failBecause } from '@optics/internal';
import type { SetValueConfig } from 'react-hook-form';
import { differences } from './differences.js';
import { readShape, writeShape } from './shape-values.js';
import type { Path, Shape } from './shape.js';

export interface FormAccess {
  readonly getValues: () => unknown;
  readonly setValue: (name: string, value: unknown, options?: SetValueConfig) => void;
}

export const formOrFail = (form: FormAccess | undefined, operation: string): FormAccess =>
  form ??
  failBecause(
    operation,
    'needs the whole form: call useLens(form) in place of useLens({ control })',
  );

export const getThrough = (form: FormAccess, shape: Shape): unknown =>
  readShape(shape, form.getValues());

export function setThrough(
  form: FormAccess,
  shape: Shape,
  value: unknown,
  options?: SetValueConfig,
): void {
  const values = form.getValues();
  // The whole form has no name to set it by, and setting a whole list gives its rows new keys.
  const isNamed = shape.kind === 'plain' && shape.path.length > 0;
  const writes: [Path, unknown][] = isNamed
    ? [[shape.path, value]]
    : differences(values, writeShape(shape, value, values), []);
  // `setValue` copies what it is given and mutates the rest, so objects go before anything changes them.
  writes.sort(([, a], [, b]) => Number(typeof b === 'object') - Number(typeof a === 'object'));
  for (const [path, part] of writes) {
    if (path.length === 0)
      failBecause('set', 'expected an object as the values of the whole form', part);
    form.setValue(path.join('.'), part, options);
  }
}
