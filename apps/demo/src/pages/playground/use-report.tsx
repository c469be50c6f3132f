import type { Result } from '@optics/core';
import { useState, type ReactNode } from 'react';
import { Problem } from '../../ui/panel.js';

/** A sentence on how a button's action went. It shows until `subject` changes. */
export function useReport(
  subject: unknown,
): [notice: ReactNode, report: (said: Result<string, string>) => void] {
  const [last, setLast] = useState<{
    subject: unknown;
    said: Result<string, string>;
  }>();
  const said = last?.subject === subject ? last?.said : undefined;
  const notice = (
    <div aria-live="polite">
      {said?.ok && <p className="notice">{said.value}</p>}
      {said?.ok === false && <Problem>{said.error}</Problem>}
    </div>
  );
  return [notice, (next) => setLast({ subject, said: next })];
}
