import type { Model } from '../engine/model.js';
import { batch } from '../engine/notes/notifier.js';
import { write } from '../engine/operations/write.js';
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
    if (binding && typeof typed === 'string' && binding.place.fullValue === typed.trimEnd())
      write(model, binding.place, typed, binding.place.trail, { isValidated: false });
  });
}
