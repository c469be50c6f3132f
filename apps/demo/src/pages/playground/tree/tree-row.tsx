import type { ReactNode } from 'react';
import { once } from '../../../ui/once.js';
import type { Row } from '../protocol.js';

/** Deeper rows are indented no further, or they would leave the panel. */
const MAX_INDENT = 24;

function tagOf({ fate, focus, type }: Row): string | undefined {
  if (fate) return fate;
  if (focus === 'here') return 'focus';
  return focus === 'below' && type !== 'open' ? 'foci inside' : undefined;
}

interface TreeRowProps {
  readonly id: string;
  readonly row: Row;
  readonly active: boolean;
  readonly onChoose: () => void;
  readonly onToggle: () => void;
}

export function TreeRow({
  id,
  row,
  active,
  onChoose,
  onToggle,
}: TreeRowProps): ReactNode {
  const tag = tagOf(row);
  const folds = row.type === 'open' || row.type === 'closed';
  return (
    <li
      id={id}
      role="treeitem"
      aria-label={[row.key, row.text, tag].filter(Boolean).join(' ')}
      aria-level={row.depth + 1}
      aria-expanded={folds ? row.type === 'open' : undefined}
      aria-selected={active}
      data-tag={tag}
      style={{ paddingLeft: `${Math.min(row.depth, MAX_INDENT)}rem` }}
      onClick={once(onChoose)}
    >
      {folds ? (
        <button
          type="button"
          className="tree-sign"
          tabIndex={-1}
          aria-label={`${row.type === 'open' ? 'Close' : 'Open'} ${row.key}`}
          onClick={(event) => {
            event.stopPropagation();
            onToggle();
          }}
        >
          {row.type === 'open' ? '▾' : '▸'}
        </button>
      ) : (
        <span className="tree-sign">{row.type === 'gap' && '…'}</span>
      )}
      <span className="tree-key">{row.key}</span>{' '}
      <span className={`tree-${row.type}`}>{row.text}</span>{' '}
      {tag && <span className="tree-tag">{tag}</span>}
    </li>
  );
}
