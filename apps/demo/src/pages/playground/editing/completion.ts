import {
  autocompletion,
  CompletionContext,
  type CompletionSource,
} from '@codemirror/autocomplete';
import { serverCompletionSource } from '@codemirror/lsp-client';
import type { Extension } from '@codemirror/state';
import { stringAround } from './insert-path.js';

/** The client asks the compiler only after a Latin letter or a trigger, but a key can have any character. */
const source: CompletionSource = (context) => {
  const { state, pos, view } = context;
  const string = stringAround(state);
  return serverCompletionSource(
    string && pos >= string.from
      ? new CompletionContext(state, pos, true, view)
      : context,
  );
};

export const completion: Extension = autocompletion({ override: [source] });
