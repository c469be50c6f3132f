import { setByKeys } from '@optics/core/keys';
import type { Model } from '../engine/model.js';
import { batch } from '../engine/notes/notifier.js';
import { amendValues } from '../engine/operations/undo.js';
import { bindingsOf, inputsOf } from './binding.js';
import { rootOf } from './elements.js';

/**
 * Runs a change that may trim text. The input that has the focus keeps the space at its end, or a
 * form that saves as the user types would run their words together.
 */
export function keepingTypedSpace(model: Model, change: () => void): void {
  const binding = [...bindingsOf(model)].find((it) =>
    inputsOf(it).some((input) => rootOf(input).activeElement === input),
  );
  const typed = binding?.place.fullValue;
  batch(() => {
    change();
    if (typeof typed !== 'string' || !binding?.place.isAttached) return;
    const { fullValue, trail } = binding.place;
    if (fullValue === typed.trimEnd())
      amendValues(model, setByKeys(trail, typed, model.root.fullValue), new Set());
  });
}
