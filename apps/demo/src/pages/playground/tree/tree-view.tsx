import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import type { Key } from '../data/path-to.js';
import type { Row } from '../protocol.js';
import { TreeRow } from './tree-row.js';
import './tree-view.css';

/** The position of the row that holds the one at `index`, or -1 for the root. */
const parentOf = (rows: readonly Row[], index: number): number =>
  rows.findLastIndex(
    (row, at) => at < index && row.depth < (rows[index]?.depth ?? 0),
  );

function keysOf(rows: readonly Row[], index: number): Key[] {
  const keys: Key[] = [];
  for (let at = index; at > 0; at = parentOf(rows, at))
    keys.unshift(rows[at]?.step ?? '');
  return keys;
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
  const [position, setPosition] = useState(0);
  const active = Math.min(position, rows.length - 1);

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
    if (onChoose && rows[index]?.type !== 'gap') onChoose(keysOf(rows, index));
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
