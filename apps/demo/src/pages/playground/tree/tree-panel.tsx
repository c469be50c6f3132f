import type { ReactNode } from 'react';
import { Panel } from '../../../ui/panel.js';
import type { Tree } from '../protocol.js';

interface TreePanelProps {
  readonly title: string;
  readonly tree: Tree | undefined;
  readonly stale: boolean;
  readonly children: ReactNode;
}

/** A panel with a tree's summary beside its title. */
export function TreePanel({
  title,
  tree,
  stale,
  children,
}: TreePanelProps): ReactNode {
  const summary = (
    <span className="muted" role="status">
      {stale ? 'Running…' : (tree?.summary ?? 'Nothing to show')}
    </span>
  );
  return (
    <Panel title={title} aside={summary}>
      {children}
    </Panel>
  );
}
