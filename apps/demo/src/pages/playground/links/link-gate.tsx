import { useFocus } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { Problem } from '../../../ui/panel.js';
import { counted } from '../data/values.js';
import {
  approveLink,
  discardLink,
  draft,
  openLink,
  restoreReplaced,
} from '../draft.js';
import { EXAMPLES, SAMPLE_DATA } from '../examples.js';
import { unpack } from './link.js';

/** Opens the link in the address, and asks before its code runs. */
export function LinkGate({ link }: { readonly link: string | undefined }): ReactNode {
  const { code, text, replaced, unapproved } = useFocus(draft);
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

  const replacedOwnWork =
    replaced && (replaced.text !== SAMPLE_DATA || replaced.code !== EXAMPLES[0].code);

  return (
    <>
      {refusal && refusal.link === link && <Problem>{refusal.reason}</Problem>}
      {unapproved && (
        <div className="notice caution row link-gate" role="alert">
          <span>
            This code came from a link, and has not run. Read its{' '}
            {counted(code.split('\n').length, 'line')} first: code can read the data,
            and send it anywhere.
            {text !== unapproved.text && ' It would run on your data.'}
          </span>
          <button type="button" onClick={approveLink}>
            Run this code
          </button>
          <button type="button" onClick={discardLink}>
            Discard it
          </button>
        </div>
      )}
      {!unapproved && replacedOwnWork && (
        <div className="notice row link-gate">
          A link replaced what you had here.
          <button type="button" onClick={restoreReplaced}>
            Bring my work back
          </button>
        </div>
      )}
    </>
  );
}
