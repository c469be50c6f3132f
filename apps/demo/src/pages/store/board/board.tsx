import { useFocus, useFocusList } from '@optics/react';
import type { ReactNode } from 'react';
import { Code } from '../../../ui/code.js';
import { Panel, Problem } from '../../../ui/panel.js';
import { ColumnView } from './column.js';
import * as board from './state.js';

const MAX_OPERATIONS_SHOWN = 20;

function Counts(): ReactNode {
  const cards = useFocus(board.cardCount).toLocaleString('en');
  const urgent = useFocus(board.urgentCount).toLocaleString('en');
  return (
    <output>
      {cards} cards, {urgent} urgent
    </output>
  );
}

function Toolbar(): ReactNode {
  const { canUndo, canRedo } = useFocus(board.history.status);
  return (
    <div className="row">
      <label className="inline">
        Filter
        <input
          type="search"
          value={useFocus(board.filter)}
          onChange={(event) => board.setFilter(event.target.value)}
        />
      </label>
      <button disabled={!canUndo} onClick={board.history.undo}>
        Undo
      </button>
      <button disabled={!canRedo} onClick={board.history.redo}>
        Redo
      </button>
      <button onClick={board.startOver}>Start over</button>
      <a href="#/store" target="_blank">
        Open a second tab
      </a>
    </div>
  );
}

function StorageProblem(): ReactNode {
  const message = useFocus(board.problem);
  if (!message) return null;
  return (
    <Problem>
      {message} <button onClick={() => board.problem.set('')}>Dismiss</button>
    </Problem>
  );
}

export function Board(): ReactNode {
  const columns = useFocusList(board.columns, 'id');
  return (
    <Panel title="Board" aside={<Counts />}>
      <StorageProblem />
      <div className="stack padded">
        <Toolbar />
        <div className="columns">
          {columns.map(({ key, focus }, index) => (
            <ColumnView
              key={key}
              focus={focus}
              previous={columns[index - 1]?.focus}
              next={columns[index + 1]?.focus}
            />
          ))}
        </div>
      </div>
    </Panel>
  );
}

export function LastChange(): ReactNode {
  const patch = useFocus(board.lastPatch);
  const shown = patch.slice(0, MAX_OPERATIONS_SHOWN);
  const more = patch.length - shown.length;
  return (
    <Panel title="Last change" aside={<span className="muted">as a JSON Patch</span>}>
      {patch.length === 0 ? (
        <p className="notice">Edit, move or delete a card.</p>
      ) : (
        <Code text={shown.map((operation) => JSON.stringify(operation)).join('\n')} />
      )}
      {more > 0 && <p className="notice">And {more.toLocaleString('en')} more.</p>}
    </Panel>
  );
}
