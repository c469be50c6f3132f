import type { ReactNode } from 'react';
import { once } from './once.js';

interface RemoveButtonProps {
  readonly label?: string;
  readonly disabled?: boolean;
  readonly onRemove: () => void;
}

/** The cross beside a row. A double click removes one row. */
export function RemoveButton({
  label = 'Remove',
  disabled,
  onRemove,
}: RemoveButtonProps): ReactNode {
  return (
    <button type="button" aria-label={label} disabled={disabled} onClick={once(onRemove)}>
      ×
    </button>
  );
}
