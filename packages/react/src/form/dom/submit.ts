import type { Model } from '../engine/model.js';
import { submit, type Answer } from '../engine/operations/submit.js';
import { rejectBadTextUnder } from './binding.js';
import { isEvent, isFromInnerForm } from './events.js';
import { dropFocusRequest, requestFocus, showServerErrors } from './focus.js';
import { noteSubmit } from './native-reset.js';

/** `given` is the argument of the submit handler: an event, an action's FormData, or nothing. */
export function submitFrom(
  model: Model,
  given: unknown,
  onValid: (output: unknown) => unknown,
  onInvalid: () => unknown,
): Answer {
  if (isFromInnerForm(given)) return false;
  if (isEvent(given)) given.preventDefault?.();
  noteSubmit(model, given);
  dropFocusRequest(model);
  rejectBadTextUnder(model, [model.root]);
  return submit(model, onValid, (isRefused) => {
    showServerErrors(model);
    if (!isRefused) return;
    if (model.settings().shouldFocusError) requestFocus(model);
    onInvalid();
  });
}
