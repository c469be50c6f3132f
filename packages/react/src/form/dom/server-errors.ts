import type { FormModel } from '../engine/form-model.js';
import { takeServerErrors } from '../engine/operations/errors.js';
import { requestFocus } from './focus.js';

/** Takes in the option `errors`, and tells whether it had new ones. */
export function showServerErrors(form: FormModel): boolean {
  const hasNew = takeServerErrors(form);
  if (hasNew && form.settings().shouldFocusError) requestFocus(form);
  return hasNew;
}
