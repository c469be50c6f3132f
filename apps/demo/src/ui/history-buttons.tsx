import type { UndoHistory } from '@optics/core/store';
import { useFocus } from '@optics/react';
import type { ReactNode } from 'react';

export function HistoryButtons({ history }: { readonly history: UndoHistory }): ReactNode {
  const { canUndo, canRedo } = useFocus(history.status);
  return (
    <>
      <button disabled={!canUndo} onClick={history.undo}>
        Undo
      </button>
      <button disabled={!canRedo} onClick={history.redo}>
        Redo
      </button>
    </>
  );
}
