import type { ReactNode } from 'react';
import { once } from '../../../ui/once.js';
import { SAMPLE_DATA } from '../examples.js';
import { isTooLarge } from './format.js';
import type { Entry } from './history.js';

const PREVIEW_LENGTH = 400;
const WHEN = new Intl.DateTimeFormat(undefined, {
  dateStyle: 'medium',
  timeStyle: 'medium',
});

function dataInWords({ text, lacksData }: Entry): string {
  if (lacksData) return 'Its data was too large to save.';
  if (text === SAMPLE_DATA) return 'The sample data';
  const start = text.slice(0, PREVIEW_LENGTH).replace(/\s+/g, ' ');
  return isTooLarge(text) ? `Gone after a reload: ${start}` : start;
}

interface EntryRowProps {
  readonly entry: Entry;
  readonly onOpen: () => void;
  readonly onDelete: () => void;
}

export function EntryRow({ entry, onOpen, onDelete }: EntryRowProps): ReactNode {
  const when = WHEN.format(entry.changedAt);
  return (
    <li>
      <div className="row">
        <span>
          {when}
          {entry.unapproved && ', from a link and not run'}
        </span>
        <button type="button" aria-label={`Open ${when}`} onClick={once(onOpen)}>
          Open
        </button>
        <button type="button" aria-label={`Delete ${when}`} onClick={once(onDelete)}>
          Delete
        </button>
      </div>
      <pre>{entry.code.slice(0, PREVIEW_LENGTH)}</pre>
      <p className="muted">{dataInWords(entry)}</p>
    </li>
  );
}
