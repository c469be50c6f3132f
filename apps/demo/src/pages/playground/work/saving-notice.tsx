import { useFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { workspace } from './this-tab.js';

/** Says so when the browser does not keep the visitor's work, or cannot give it back. */
export function SavingNotice(): ReactNode {
  const [history, tab] = workspace.savings;
  const statuses = [useFocus(history.status), useFocus(tab.status)];
  return (
    <>
      {statuses.some(({ unreadable }) => unreadable) && (
        <p className="notice caution banner" role="alert">
          Some work that was saved here could not be opened. It is damaged, or from a
          newer version of this site.
        </p>
      )}
      {statuses.some(({ failing }) => failing) && (
        <p className="notice caution banner" role="alert">
          Your changes are not being saved, and may be gone when you reload or close
          this tab. This browser’s storage may be full or blocked. Copy a link to keep
          them, or delete some earlier work to make room.
        </p>
      )}
    </>
  );
}
