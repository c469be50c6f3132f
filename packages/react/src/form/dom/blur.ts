import { batch } from '@optics/core/store';
import type { Accessor } from '../engine/accessors/accessor.js';
import { withErrorToShow } from '../engine/meta/indexes.js';
import { noteBlur } from '../engine/operations/blur.js';
import { isValidating } from '../engine/validation/validate.js';
import { bindingOf } from './binding.js';
import { targetOf } from './events.js';
import { focusNow } from './focus.js';

/** For a field whose input the user has left. */
export function blur(field: Accessor, event?: unknown): void {
  const { form } = field;
  const node = field.node();
  const input = targetOf(event);
  batch(() => {
    if (input) bindingOf(input)?.noteBlur(input);
    noteBlur(form, node);
  });

  const { mode, shouldFocusError } = form.settings();
  if (mode !== 'onBlur' || !shouldFocusError) return;
  // To bring the focus back for a server's error could trap the user in a field that is valid.
  const erring = withErrorToShow.all(node).find((below) => !below.meta.manualErrors);
  // Not after a slow answer, which would pull the user out of another input.
  if (erring && !isValidating(form, node)) focusNow(form, [erring]);
}
