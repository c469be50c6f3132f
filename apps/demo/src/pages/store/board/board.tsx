import { useFocus, useFocusList } from '@optics/react';
import type { ReactNode } from 'react';
import { Code } from '../../../ui/code.js';
import { HistoryButtons } from '../../../ui/history-buttons.js';
import { once } from '../../../ui/once.js';
import { Panel } from '../../../ui/panel.js';
import { StorageTrouble } from '../../../ui/storage-trouble.js';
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
      <HistoryButtons history={board.history} />
      <button onClick={board.startOver}>Start over</button>
      {useFocus(board.setAside) && (
        <button onClick={once(board.bringBack)}>Bring my earlier board back</button>
      )}
      <a href="#/store" target="_blank">
        Open a second tab
      </a>
    </div>
  );
}

export function Board(): ReactNode {
  const columns = useFocusList(board.columns, 'id');
  return (
    <Panel title="Board" aside={<Counts />}>
      <StorageTrouble focus={board.trouble} />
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
        <p className="notice">Add, edit, move or delete a card.</p>
      ) : (
        <Code text={shown.map((operation) => JSON.stringify(operation)).join('\n')} />
      )}
      {more > 0 && <p className="notice">And {more.toLocaleString('en')} more.</p>}
    </Panel>
  );
}
