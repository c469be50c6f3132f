import type { Model } from '../engine/model.js';
import { IGNORED, submit, type Submission } from '../engine/submit.js';
import { objectToBadText } from './binding.js';
import { isEvent, isFromInnerForm } from './events.js';
import { dropFocusRequest, requestFocus } from './focus.js';
import { noteSubmit } from './native-reset.js';

/** `given` is the argument of the submit handler: an event, an action's FormData, or nothing. */
export function submitFrom(
  model: Model,
  given: unknown,
  onValid: (output: unknown) => unknown,
): Submission {
  if (isFromInnerForm(given)) return IGNORED;
  if (isEvent(given)) given.preventDefault?.();
  noteSubmit(model, given);
  dropFocusRequest(model);
  objectToBadText(model, [model.root]);
  return submit(model, onValid, () => {
    if (model.settings().shouldFocusError) requestFocus(model);
  });
}
