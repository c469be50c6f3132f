import { useState, type ReactNode } from 'react';
import { useDispatch } from 'react-redux';
import { readFile } from '../../input/read-file.js';
import { Json } from '../../ui/code.js';
import { FileButton } from '../../ui/file-button.js';
import { Panel, Problem } from '../../ui/panel.js';
import { logLoaded, type Log } from './history.js';
import { downloadLog, parseLog, settled } from './log-file.js';

interface ActionLogProps {
  readonly log: Log;
  /** How many of its actions the shown state has seen. */
  readonly position: number;
  readonly goTo: (position: number) => void;
}

export function ActionLog({ log, position, goTo }: ActionLogProps): ReactNode {
  const dispatch = useDispatch();
  const [problem, setProblem] = useState<string>();
  const [replaced, setReplaced] = useState<Log>();

  function show(next: Log): void {
    dispatch(logLoaded(settled(next)));
    goTo(Infinity);
  }

  const load = async ([file]: readonly File[]): Promise<void> => {
    if (!file) return;
    const read = await readFile(file);
    const parsed = read.ok ? parseLog(read.value) : read;
    setProblem(parsed.ok ? undefined : parsed.error);
    if (!parsed.ok) return;
    // After a second import, the way back still leads to the visitor's own actions.
    setReplaced(replaced ?? log);
    show(parsed.value);
  };

  function undoImport(earlier: Log): void {
    setReplaced(undefined);
    show(earlier);
  }

  const buttons = (
    <div className="row">
      <button onClick={() => downloadLog(log)}>Export</button>
      <FileButton onFiles={(files) => void load(files)}>Import</FileButton>
      {replaced && <button onClick={() => undoImport(replaced)}>Undo import</button>}
    </div>
  );
  return (
    <Panel title="Action log" aside={buttons}>
      {problem && <Problem>{problem} Nothing was imported.</Problem>}
      <div className="stack padded">
        <label>
          Time travel: {position} of {log.length}
          <input
            type="range"
            max={log.length}
            value={position}
            onChange={(event) => goTo(event.target.valueAsNumber)}
          />
        </label>
        <div className="row" style={{ maxHeight: '9rem', overflow: 'auto' }}>
          {log.map((action, index) => (
            <button
              key={index}
              aria-pressed={index + 1 === position}
              onClick={() => goTo(index + 1)}
            >
              {index + 1}. {action.type}
            </button>
          ))}
        </div>
        {position < log.length && (
          <div className="row" role="status">
            You are looking at the past, which cannot be edited.
            <button onClick={() => goTo(log.length)}>Back to now</button>
          </div>
        )}
      </div>
      {position > 0 && <Json value={log[position - 1]} />}
    </Panel>
  );
}
