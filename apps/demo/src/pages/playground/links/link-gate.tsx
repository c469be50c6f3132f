import { useFocus } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { Problem } from '../../../ui/panel.js';
import { counted } from '../data/values.js';
import { discardLink, draft, openLink, trustLink } from '../draft.js';
import { unpack } from './link.js';

/** Opens the link in the address, and asks before its code runs. */
export function LinkGate({ link }: { readonly link: string | undefined }): ReactNode {
  const { code, text, beforeLink } = useFocus(draft);
  const [refusal, setRefusal] = useState<{ link: string; reason: string }>();

  useEffect(() => {
    if (!link || link === draft.get().link) return undefined;
    let current = true;
    void unpack(link).then((linked) => {
      if (!current) return;
      if (linked.ok) openLink(link, linked.value);
      else setRefusal({ link, reason: linked.error });
    });
    return () => {
      current = false;
    };
  }, [link]);

  const discard = (): void => {
    location.replace('#/playground');
    discardLink();
  };

  return (
    <>
      {refusal && refusal.link === link && <Problem>{refusal.reason}</Problem>}
      {beforeLink && (
        <div className="notice caution row link-gate" role="alert">
          <span>
            This code came from a link, and has not run. Read its{' '}
            {counted(code.split('\n').length, 'line')} first: code can read the data,
            and send it anywhere.
            {text === beforeLink.text && ' It would run on the data that was here.'}
          </span>
          <button type="button" onClick={trustLink}>
            Run this code
          </button>
          <button type="button" onClick={discard}>
            Discard it
          </button>
        </div>
      )}
    </>
  );
}
