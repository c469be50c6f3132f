import type { Access } from '../engine/fields/access.js';
import { isValidatingAt } from '../engine/model.js';
import { toShow } from '../engine/notes/notebook.js';
import { batch } from '../engine/notes/notifier.js';
import { markBlurred } from '../engine/operations/fields.js';
import { checkText } from './binding.js';
import { targetOf } from './events.js';
import { focusNow } from './focus.js';

/** For the blur of a field's input. */
export function leave(field: Access, event?: unknown): void {
  const place = field.place();
  const input = targetOf(event);
  batch(() => {
    if (input) checkText(input, true);
    markBlurred(field.model, place);
  });

  const { mode, shouldFocusError } = field.model.settings();
  // An error from a server would hold the user in a field that may be right.
  const erring = toShow.all(place).find((below) => !below.notes.manual);
  // Not after a slow answer, which would pull the user out of another input.
  if (mode === 'onBlur' && shouldFocusError && erring && !isValidatingAt(field.model, place))
    focusNow(field.model, erring);
}
