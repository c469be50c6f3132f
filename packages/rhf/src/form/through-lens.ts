// Reading and writing through a lens.
import { fail, failBecause, isRecord } from '@optics/internal';
import { set, type Control, type SetValueConfig } from 'react-hook-form';
import { hasFocusIn, isRemoval } from '../engine/guards.js';
import { readShape, writeShape } from '../engine/shape-values.js';
import { requireOneForm, type Shape } from '../engine/shape.js';
import { withoutRowKeys } from '../rows/row-keys.js';
import { applyWrites } from './apply-writes.js';
import {
  announceValues,
  currentValues,
  deleteTopLevelKey,
  liveList,
  registeredIn,
  remindOfFieldArrays,
} from './control.js';
import { differencesOfForm, removedKeys, type Write } from './differences.js';
import type { FormAccess } from './form-access.js';
import { hearsOfEdits, listeningLists, reportEdit } from './list-edits.js';
import { parentsOf } from './names.js';
import { snapshot } from './snapshot.js';

export function getThrough({ control, getValues }: FormAccess, shape: Shape): unknown {
  requireOneForm(shape, 'get');
  return readShape(shape, currentValues(control, getValues));
}

const hasFocus = ({ control, getValues }: FormAccess, shape: Shape): boolean =>
  shape.kind !== 'plain' || !shape.guards || hasFocusIn(shape, currentValues(control, getValues));

/** The write for a lens that has a name. One that adds a row to a field array sets that array. */
function namedWrite(control: Control, name: string, value: unknown): Write {
  for (const list of parentsOf(name).filter(registeredIn(control).hasFieldArray)) {
    const rows = liveList(control, list);
    const inList = name.slice(list.length + 1);
    const index = Number.parseInt(inList);
    // Only of our own hook do we know that it is mounted.
    if (index > rows.length && hearsOfEdits(control, list))
      failBecause('set', `would leave a gap in a field array of ${rows.length} rows`, index, name);
    if (index === rows.length) {
      const longer = snapshot(rows) as unknown[];
      set(longer, inList, value);
      return { name: list, value: longer };
    }
  }
  return { name, value };
}

/** The root and reshaped lenses have no name of their own, so what differs is set. */
function setDifferences(
  form: FormAccess,
  shape: Shape,
  value: unknown,
  options?: SetValueConfig,
): void {
  const { control } = form;
  const before = currentValues(control, form.getValues);
  const after = withoutRowKeys(writeShape(shape, value, before));
  if (!isRecord(after)) fail('set', 'an object as the values of the whole form', after);
  const writes = differencesOfForm(control, before, after);
  applyWrites(form, writes, options);

  const removed = removedKeys(before, after);
  for (const key of removed) deleteTopLevelKey(control, key);
  if (removed.length > 0) announceValues(control, options?.shouldDirty);

  // A write through a lens inside a row is like typing, and does not render the list.
  const aroundLens = parentsOf(shape.path.join('.'));
  for (const list of new Set(writes.flatMap(({ name }) => parentsOf(name))))
    if (!aroundLens.includes(list)) reportEdit(control, list);
}

export function setThrough(
  form: FormAccess,
  shape: Shape,
  value: unknown,
  options?: SetValueConfig,
): void {
  requireOneForm(shape, 'set');
  if (!hasFocus(form, shape)) return;
  remindOfFieldArrays(form.control, listeningLists(form.control));
  if (shape.kind === 'plain' && shape.path.length > 0 && !isRemoval(shape, value)) {
    const stored = withoutRowKeys(value, { isRow: typeof shape.path.at(-1) === 'number' });
    applyWrites(form, [namedWrite(form.control, shape.path.join('.'), stored)], options);
  } else setDifferences(form, shape, value, options);
}

export function updateThrough(
  form: FormAccess,
  shape: Shape,
  change: (value: unknown) => unknown,
  options?: SetValueConfig,
): void {
  if (hasFocus(form, shape)) setThrough(form, shape, change(getThrough(form, shape)), options);
}
