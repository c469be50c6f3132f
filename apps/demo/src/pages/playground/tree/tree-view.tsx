import { useId, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Key } from '../data/path-to.js';
import type { Row } from '../protocol.js';
import { TreeRow } from './tree-row.js';
import './tree-view.css';

/** The position of the row that holds the one at `index`, or -1 for the root. */
const parentOf = (rows: readonly Row[], index: number): number =>
  rows.findLastIndex(
    (row, at) => at < index && row.depth < (rows[index]?.depth ?? 0),
  );

/** For each row, the keys that lead to it. A gap has no key, and stands under its id. */
function pathsOf(rows: readonly Row[]): Key[][] {
  let path: Key[] = [];
  return rows.map(({ depth, step, id }) => {
    path = depth === 0 ? [] : [...path.slice(0, depth - 1), step ?? id];
    return path;
  });
}

interface TreeViewProps {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly onToggle: (id: number) => void;
  /** Without it, choosing a row opens or closes it. */
  readonly onChoose?: (keys: readonly Key[]) => void;
}

/** One stop for Tab. Arrows move, open and close, and Enter chooses. */
export function TreeView({
  label,
  rows,
  onToggle,
  onChoose,
}: TreeViewProps): ReactNode {
  const prefix = useId();
  const paths = useMemo(() => pathsOf(rows), [rows]);
  // Each run opens and closes rows, so the active one is found by its path while it is there.
  const [last, setLast] = useState({ index: 0, path: '[]' });
  const found = paths.findIndex((path) => JSON.stringify(path) === last.path);
  const active = found >= 0 ? found : Math.min(last.index, rows.length - 1);
  const setPosition = (index: number): void =>
    setLast({ index, path: JSON.stringify(paths[index]) });

  function moveTo(index: number): void {
    if (!rows[index]) return;
    setPosition(index);
    document
      .getElementById(prefix + String(index))
      ?.scrollIntoView({ block: 'nearest' });
  }

  function toggle(index: number): void {
    setPosition(index);
    if (rows[index]) onToggle(rows[index].id);
  }

  function choose(index: number): void {
    setPosition(index);
    if (onChoose && rows[index]?.type !== 'gap') onChoose(paths[index] ?? []);
    else toggle(index);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const type = rows[active]?.type;
    const actions: Record<string, (() => void) | undefined> = {
      ArrowDown: () => moveTo(active + 1),
      ArrowUp: () => moveTo(active - 1),
      Home: () => moveTo(0),
      End: () => moveTo(rows.length - 1),
      ArrowRight: () =>
        type === 'closed' || type === 'gap' ? toggle(active) : moveTo(active + 1),
      ArrowLeft: () =>
        type === 'open' ? toggle(active) : moveTo(parentOf(rows, active)),
      // After a click on a row's sign, that button has the focus, and Enter is its own.
      Enter: event.target === event.currentTarget ? () => choose(active) : undefined,
    };
    const action = actions[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
    event.currentTarget.focus();
  }

  return (
    <ul
      className="tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={prefix + String(active)}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {rows.map((row, index) => (
        <TreeRow
          key={row.id}
          id={prefix + String(index)}
          row={row}
          active={index === active}
          onChoose={() => choose(index)}
          onToggle={() => toggle(index)}
        />
      ))}
    </ul>
  );
}
