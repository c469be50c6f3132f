import { useFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { once } from '../../../ui/once.js';
import { workspace } from './this-tab.js';
import type { Replacer } from './workspace.js';

const WHAT_HAPPENED: Readonly<Record<Replacer, string>> = {
  example: 'An example replaced your code.',
  link: 'A link replaced what you had here.',
  file: 'A file replaced your data.',
  sample: 'The sample replaced your data.',
  path: 'A path replaced code of yours.',
  history: 'Earlier work replaced what you had here.',
};

/** The quick way back. It floats, so it is in view and moves nothing under the pointer. */
export function ReplacedNotice(): ReactNode {
  const { replaced, unapproved } = useFocus(workspace.draft);
  // While a link waits for an answer, "Discard it" is the way back.
  const isShown = replaced && !(unapproved && replaced.by === 'link');
  return (
    <div aria-live="polite">
      {isShown && (
        <div className="row replaced">
          {WHAT_HAPPENED[replaced.by]}
          <button type="button" onClick={once(() => workspace.restoreReplaced())}>
            Bring my work back
          </button>
          <button type="button" onClick={() => workspace.dismissReplaced()}>
            Dismiss
          </button>
        </div>
      )}
    </div>
  );
}
