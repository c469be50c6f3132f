import { useFocus } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { once } from '../../../ui/once.js';
import { Problem } from '../../../ui/panel.js';
import { counted } from '../data/values.js';
import { workspace } from '../work/this-tab.js';
import { unpack } from './link.js';

/** Opens the link in the address, and asks before its code runs. */
export function LinkGate({ link }: { readonly link: string | undefined }): ReactNode {
  const { code, unapproved } = useFocus(workspace.draft);
  const [refusal, setRefusal] = useState<{ link: string; reason: string }>();

  useEffect(() => {
    if (!link) return undefined;
    let current = true;
    if (link !== workspace.draft.get().link) {
      void unpack(link).then((linked) => {
        if (!current) return;
        if (linked.ok) workspace.openLink(link, linked.value);
        else setRefusal({ link, reason: linked.error });
      });
    }
    // Once the draft has left the link, so must the address, or a reload would open it again.
    let isOpen = link === workspace.draft.get().link;
    const stopWatching = workspace.draft.reflect((draft) => {
      if (isOpen && draft.link === undefined) location.replace('#/playground');
      isOpen = draft.link === link;
    });
    return () => {
      current = false;
      stopWatching();
    };
  }, [link]);

  return (
    <>
      {refusal && refusal.link === link && <Problem>{refusal.reason}</Problem>}
      {unapproved && (
        <div className="notice caution row banner" role="alert">
          <span>
            This code came from a link, and has not run. Read its{' '}
            {counted(code.split('\n').length, 'line')} first: code can read the data,
            and send it anywhere.
            {!unapproved.text && ' It would run on your data.'}
          </span>
          <button type="button" onClick={once(() => workspace.approveLink())}>
            Run this code
          </button>
          <button type="button" onClick={once(() => workspace.discardLink())}>
            Discard it
          </button>
        </div>
      )}
    </>
  );
}
