// A write to an input breaks off what an input method is composing there, and leaves stray letters.
// So until the composition ends, the input is given its own text, whatever its field holds.
import { setComposedText } from '../engine/operations/text.js';
import { bindingOf } from './binding.js';
import type { Input } from './elements.js';

/** The input whose composition has ended with text that no `input` event has reported yet. */
let committing: Input | undefined;

export function startComposition(input: Input): void {
  const node = bindingOf(input)?.node;
  committing = undefined;
  if (node) setComposedText(node, input.value);
}

/** Call it before React's handlers, which would otherwise put the last text back. */
export function updateComposition(input: Input): void {
  const node = bindingOf(input)?.node;
  if (node?.meta.composedText !== undefined) setComposedText(node, input.value);
}

export function endComposition(input: Input): void {
  const node = bindingOf(input)?.node;
  if (node?.meta.composedText === undefined) return;
  // Some browsers send the last `input` event after this one.
  if (node.meta.composedText === input.value) setComposedText(node, undefined);
  else committing = input;
  updateComposition(input);
}

/** Call it after React's handlers of an `input` event. */
export function finishCommit(input: Input): void {
  if (committing !== input) return;
  committing = undefined;
  endComposition(input);
}
