import type { UndoHistory } from '@optics/core/store';
import { useFocus } from '@optics/react';
import type { ReactNode } from 'react';

interface UndoRedoProps {
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  /** A form, or the history of a store. */
  readonly history: Pick<UndoHistory, 'undo' | 'redo'>;
}

export function UndoRedo({ canUndo, canRedo, history }: UndoRedoProps): ReactNode {
  return (
    <>
      <button type="button" disabled={!canUndo} onClick={history.undo}>
        Undo
      </button>
      <button type="button" disabled={!canRedo} onClick={history.redo}>
        Redo
      </button>
    </>
  );
}

/** Follows the status by itself, so that a change of it renders only the buttons. */
export function HistoryButtons({ history }: { readonly history: UndoHistory }): ReactNode {
  return <UndoRedo {...useFocus(history.status)} history={history} />;
}
