import type { ReactNode } from 'react';
import type { Marker } from '../../ui/editor.js';
import { Problem } from '../../ui/panel.js';

export function MarkerProblem({
  marker,
}: {
  readonly marker: Marker | undefined;
}): ReactNode {
  if (!marker) return null;
  const column = marker.column ? `, column ${marker.column}` : '';
  return (
    <Problem>
      {marker.line && `Line ${marker.line}${column}: `}
      {marker.message.slice(0, 1000)}
    </Problem>
  );
}
