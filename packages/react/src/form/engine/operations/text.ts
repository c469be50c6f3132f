// Text in an input that its value does not tell.
import { batch } from '@optics/core/store';
import type { FormModel } from '../form-model.js';
import { setMeta } from '../meta/set-meta.js';
import type { FormNode } from '../tree/node.js';

/** Keeps what was typed. With a `parseError`, it stands for no value, and is an edit of its own. */
export function keepText(
  form: FormModel,
  node: FormNode,
  text: string,
  parseError?: unknown,
): void {
  batch(() => {
    if (parseError) form.history.record(node);
    setMeta(node, { text, parseError, pendingParseError: undefined });
  });
}

/** For text that does not parse yet. The error shows when the field is left, validated or unmounted. */
export const keepUnfinishedText = (node: FormNode, pendingParseError: unknown): void =>
  setMeta(node, { text: '', pendingParseError });

/** Makes the node's inputs show a text whatever their value is. `undefined` ends that. */
export const setComposedText = (node: FormNode, composedText: string | undefined): void =>
  setMeta(node, { composedText });
