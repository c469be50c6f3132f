import { rowKeyAt } from '@optics/core/keys';
import { fail } from '@optics/internal';
import { useEffect, useState, useSyncExternalStore } from 'react';
import { useLatest } from '../../use-latest.js';
import { lookForEarlyEdits } from '../dom/early-edits.js';
import { showServerErrors } from '../dom/server-errors.js';
import { openForm } from '../dom/lifecycle.js';
import { FormModel } from '../engine/form-model.js';
import { serverErrorsIn, type Settings } from '../engine/settings.js';
import type { FormField } from '../field.js';
import { wholeFieldOf } from '../root-field.js';

const MODES = ['onSubmit', 'onChange', 'onBlur'];

const nothing = (): void => undefined;
const neverChanges = (): (() => void) => nothing;

/** The field of a whole form, which lives as long as the component. */
export function useRoot(defaults: unknown, settings: Settings): FormField {
  if (!MODES.includes(settings.mode ?? 'onSubmit')) fail('mode', MODES.join(', '), settings.mode);
  // This refuses a bad `rowKey` now, and not in the middle of a write.
  rowKeyAt(settings.rowKey, []);
  const latest = useLatest(settings);
  const createForm = (): FormModel => new FormModel(defaults ?? {}, latest);
  const [root] = useState(() => wholeFieldOf(createForm()));
  const { form } = root.accessor;
  // React calls the last function only on a server and in the render that hydrates.
  useSyncExternalStore(neverChanges, nothing, lookForEarlyEdits);
  useEffect(() => {
    form.hydration.noteMounted(createForm);
    return openForm(form);
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the served form has the first defaults
  }, [form]);
  const serverErrors = serverErrorsIn(settings);
  useEffect(() => void showServerErrors(form), [form, serverErrors]);
  return root;
}
