import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import type { Row, Tree } from './protocol.js';
import './tree-view.css';

/** Deeper rows are indented no further, or they would leave the panel. */
const MAX_INDENT = 24;
const SIGNS: Partial<Record<Row['type'], string>> = {
  open: '▾',
  closed: '▸',
  gap: '…',
};

function TreeRow({
  row,
  onToggle,
}: {
  readonly row: Row;
  readonly onToggle: () => void;
}): ReactNode {
  const folded = row.focus === 'below' && row.type !== 'open';
  const tag =
    row.fate ?? (row.focus === 'here' ? 'focus' : folded ? 'foci inside' : undefined);
  const content = (
    <>
      <span className="tree-sign" aria-hidden>
        {SIGNS[row.type]}
      </span>
      <span className="tree-key">{row.key}</span>{' '}
      <span className={`tree-${row.type}`}>{row.text}</span>{' '}
      {tag && <span className="tree-tag">{tag}</span>}
    </>
  );
  const style = { paddingLeft: `${0.4 + Math.min(row.depth, MAX_INDENT)}rem` };
  return (
    <li data-tag={tag} aria-level={row.depth + 1}>
      {SIGNS[row.type] ? (
        <button
          type="button"
          style={style}
          aria-expanded={row.type === 'open'}
          onClick={onToggle}
        >
          {content}
        </button>
      ) : (
        <div style={style}>{content}</div>
      )}
    </li>
  );
}

interface TreeViewProps {
  readonly title: string;
  readonly tree: Tree | undefined;
  readonly stale: boolean;
  readonly onToggle: (id: number) => void;
}

export function TreeView({ title, tree, stale, onToggle }: TreeViewProps): ReactNode {
  const summary = stale ? 'Running…' : (tree?.summary ?? 'Nothing to show');
  return (
    <Panel
      title={title}
      aside={
        <span className="muted" role="status">
          {summary}
        </span>
      }
    >
      <ul className="tree" aria-label={`${title} as a tree`} tabIndex={0}>
        {tree?.rows.map((row) => (
          <TreeRow key={row.id} row={row} onToggle={() => onToggle(row.id)} />
        ))}
      </ul>
    </Panel>
  );
}
