import { useState, type ReactNode } from 'react';
import { useDispatch, useSelector } from 'react-redux';
import { readFile } from '../../input/read-file.js';
import { Json } from '../../ui/code.js';
import { FileButton } from '../../ui/file-button.js';
import { Panel, Problem } from '../../ui/panel.js';
import { travel, type History } from './history.js';
import { downloadLog, parseLog } from './log-file.js';

export function ActionLog(): ReactNode {
  const dispatch = useDispatch();
  const { log, position } = useSelector(
    (state: { history: History }) => state.history,
  );
  const [problem, setProblem] = useState<string>();
  const goTo = (to: number): unknown => dispatch(travel({ log, position: to }));

  const load = async ([file]: readonly File[]): Promise<void> => {
    if (!file) return;
    const read = await readFile(file);
    const parsed = read.ok ? parseLog(read.value) : read;
    setProblem(parsed.ok ? undefined : parsed.error);
    if (parsed.ok)
      dispatch(travel({ log: parsed.value, position: parsed.value.length }));
  };

  const buttons = (
    <div className="row">
      <button onClick={() => downloadLog(log)}>Export</button>
      <FileButton onFiles={(files) => void load(files)}>Import</FileButton>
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
      </div>
      {position > 0 && <Json value={log[position - 1]} />}
    </Panel>
  );
}
