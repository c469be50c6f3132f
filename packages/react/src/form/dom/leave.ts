import type { Access } from '../engine/fields/access.js';
import { ownerOf } from './binding.js';
import { targetOf } from './events.js';
import { focusErrorAt } from './focus.js';

/** For the blur of a field's input. */
export function leave(field: Access, event?: unknown): void {
  const { model } = field;
  const place = field.place();
  const input = targetOf(event);
  model.batch(() => {
    if (input) ownerOf(input)?.checkText(input, true);
    model.leave(place);
  });

  const { mode, shouldFocusError } = model.settings();
  // An error from a server would hold the user in a field that may be right.
  const erring = model.notes.toShow.all(place).find((below) => !model.notes.of(below).manual);
  // Not after a slow answer, which would pull the user out of another input.
  if (mode === 'onBlur' && shouldFocusError && erring && !model.isValidating(place))
    focusErrorAt(model, erring);
}
