import type { OpticError } from '@optics/core';
import { useFocus, type Focus, type ReadFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { Trouble } from './panel.js';

/** The messages of `persist` are for programmers. The first of these that fits one is for a visitor. */
const WORDINGS: readonly (readonly [RegExp, string])[] = [
  [
    /will not save over|it is version|newer Optics/,
    'A newer version of this site has saved its work here, so your changes are not saved. Reload to get that version.',
  ],
  [
    /could not open/,
    'What was saved here is damaged, so this page has started afresh. This browser keeps a copy of it.',
  ],
  [/changed both/, 'Another tab changed the same thing just now. The change from this tab stands.'],
  [/dropped an edit/, 'The saved work was cleared in another tab, and your last change with it.'],
  [
    /quota/i,
    'Your last change was not saved, because this browser has no room left. It is tried again with your next one.',
  ],
];

const OTHERWISE =
  'This browser does not let the page save, so your changes will be gone when you leave.';

/** Shows what the `onError` of `persist` has put in a store, until it is dismissed. */
export function StorageTrouble({ focus }: { readonly focus: Focus<OpticError | null> }): ReactNode {
  const error = useFocus(focus);
  if (!error) return null;
  const [, wording = OTHERWISE] = WORDINGS.find(([sign]) => sign.test(error.message)) ?? [];
  return (
    <Trouble details={error.message}>
      {wording} <button onClick={() => focus.set(null)}>Dismiss</button>
    </Trouble>
  );
}

/** Takes the message of a failed save away once one works. Only a failure is reported, so it tries at once. */
export function clearWhenSaved(
  value: ReadFocus<unknown>,
  trouble: Focus<OpticError | null>,
  flush: () => Promise<void>,
): void {
  value.reflect(() => {
    if (!trouble.get()?.message.includes('could not save')) return;
    trouble.set(null);
    void flush();
  });
}
