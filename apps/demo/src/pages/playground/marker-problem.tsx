import type { ReactNode } from 'react';
import type { Marker } from '../../ui/editor.js';
import { Problem } from '../../ui/panel.js';

export function MarkerProblem({
  marker,
  lead,
}: {
  readonly marker: Marker | undefined;
  /** A sentence to put first. */
  readonly lead?: string | undefined;
}): ReactNode {
  if (!marker) return null;
  const column = marker.column ? `, column ${marker.column}` : '';
  return (
    <Problem>
      {lead && `${lead} `}
      {marker.line && `Line ${marker.line}${column}: `}
      {marker.message.slice(0, 1000)}
    </Problem>
  );
}
