import type { OpticError } from '@optics/core';
import { useFocus, type Focus, type ReadFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { Trouble } from './panel.js';
import { faultOf, isFailedSave, isNewerVersion, type StorageFault } from './storage-fault.js';

/** The messages of `persist` are for programmers, and these are for a visitor. */
const WORDINGS: Readonly<Record<StorageFault | 'newer', string>> = {
  newer:
    'A newer version of this site has saved its work here, so your changes are not saved. Reload to get that version.',
  unreadable:
    'What was saved here is damaged, so this page has started afresh. This browser keeps a copy of it.',
  conflict: 'Another tab changed the same thing just now. The change from this tab stands.',
  dropped: 'The saved work was cleared in another tab, and your last change with it.',
  full: 'Your last change was not saved, because this browser has no room left. It is tried again with your next one.',
  failing: 'This browser does not let the page save, so your changes will be gone when you leave.',
};

/** Shows what the `onError` of `persist` has put in a store, until it is dismissed. */
export function StorageTrouble({ focus }: { readonly focus: Focus<OpticError | null> }): ReactNode {
  const error = useFocus(focus);
  if (!error) return null;
  const wording = WORDINGS[isNewerVersion(error) ? 'newer' : faultOf(error)];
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
    const error = trouble.get();
    if (!error || !isFailedSave(error)) return;
    trouble.set(null);
    void flush();
  });
}
