import { useFocus } from '@optics/react';
import { useId, useRef, useState, type ReactNode } from 'react';
import { once } from '../../../ui/once.js';
import { EntryRow } from './entry-row.js';
import type { Entry } from './history.js';
import { workspace } from './this-tab.js';
import './work.css';

/** A button, and the list that it opens of all the work that is not on the page now. */
export function EarlierWork(): ReactNode {
  const { history } = workspace;
  const { code, text } = useFocus(workspace.draft);
  const entries = useFocus(history.entries).filter(
    (entry) => entry.code !== code || entry.text !== text,
  );
  const [isOpen, setIsOpen] = useState(false);
  const [deleted, setDeleted] = useState<readonly Entry[]>([]);
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  function show(): void {
    setIsOpen(true);
    dialog.current?.showModal();
  }

  function onClose(): void {
    setIsOpen(false);
    setDeleted([]);
  }

  function open(entry: Entry): void {
    dialog.current?.close();
    workspace.openEntry(entry);
  }

  function remove(doomed: readonly Entry[]): void {
    for (const { id } of doomed) history.remove(id);
    setDeleted([...deleted, ...doomed]);
  }

  function undoDeleting(): void {
    for (const entry of deleted) history.put(entry);
    setDeleted([]);
  }

  return (
    <>
      <button type="button" aria-haspopup="dialog" onClick={show}>
        Earlier work ({entries.length})
      </button>
      <dialog
        ref={dialog}
        className="earlier-work"
        aria-labelledby={titleId}
        onClose={onClose}
      >
        <div className="row">
          <h2 id={titleId}>Earlier work</h2>
          <button type="button" onClick={() => dialog.current?.close()}>
            Close
          </button>
        </div>
        <p className="muted">
          Code and data of your own, from every tab, stay in this browser until you
          delete them.
        </p>
        <div className="row">
          <button
            type="button"
            disabled={entries.length === 0}
            onClick={once(() => remove(entries))}
          >
            Delete all
          </button>
          <button
            type="button"
            disabled={deleted.length === 0}
            onClick={undoDeleting}
          >
            Undo deleting
          </button>
        </div>
        <ul>
          {isOpen &&
            entries.map((entry) => (
              <EntryRow
                key={entry.id}
                entry={entry}
                onOpen={() => open(entry)}
                onDelete={() => remove([entry])}
              />
            ))}
        </ul>
      </dialog>
    </>
  );
}
