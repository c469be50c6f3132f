// Reading and writing through a lens. A `control` has no public way to, so it takes the whole form.
import { fail, failBecause, hasOwn, isRecord, type Keyed } from '@optics/internal';
import { get, set, type Control, type SetValueConfig } from 'react-hook-form';
import { readShape, writeShape } from '../engine/shape-values.js';
import { requireOneForm, type Shape } from '../engine/shape.js';
import { applyWrites } from './apply-writes.js';
import { deleteTopLevelKey, registeredIn } from './control.js';
import { differencesOfForm, type Write } from './differences.js';
import { parentsOf } from './names.js';
import { snapshot } from './snapshot.js';

export interface FormAccess {
  readonly control: Control;
  readonly getValues: () => Keyed;
  readonly setValue: (name: string, value: unknown, options?: SetValueConfig) => void;
}

export const formOrFail = (form: FormAccess | undefined, operation: string): FormAccess =>
  form ??
  failBecause(
    operation,
    'needs the whole form: call useLens(form) in place of useLens({ control })',
  );

export function getThrough(form: FormAccess, shape: Shape): unknown {
  requireOneForm(shape, 'get');
  return readShape(shape, form.getValues());
}

/** The write for a lens that has a name. One that adds a row to a field array sets that array. */
function namedWrite(form: FormAccess, name: string, value: unknown): Write {
  const probe = {};
  set(probe, name, true);
  if (get(probe, name) !== true)
    failBecause('set', 'has a name that React Hook Form ignores: rename it', name, name);

  for (const list of parentsOf(name).filter(registeredIn(form.control).hasFieldArray)) {
    const rows: unknown = get(form.getValues(), list);
    const length = Array.isArray(rows) ? rows.length : 0;
    const inList = name.slice(list.length + 1);
    const index = Number.parseInt(inList);
    if (index > length)
      failBecause('set', `would leave a gap in a field array of ${length} rows`, index, name);
    if (index === length) {
      const longer = snapshot(rows ?? []) as unknown[];
      set(longer, inList, value);
      return { name: list, value: longer };
    }
  }
  return { name, value };
}

export function setThrough(
  form: FormAccess,
  shape: Shape,
  value: unknown,
  options?: SetValueConfig,
): void {
  requireOneForm(shape, 'set');
  if (shape.kind === 'plain' && shape.path.length > 0) {
    applyWrites(form, [namedWrite(form, shape.path.join('.'), value)], options);
    return;
  }
  const before = form.getValues();
  const after = writeShape(shape, value, before);
  if (!isRecord(after)) fail('set', 'an object as the values of the whole form', after);
  applyWrites(form, differencesOfForm(form.control, before, after), options);
  for (const key of Object.keys(before))
    if (!hasOwn(after, key)) deleteTopLevelKey(form.control, key);
}
