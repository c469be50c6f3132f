import { useField } from '@optics/react';
import { useEffect, useState, type ReactNode } from 'react';
import { readFile } from '../../input/read-file.js';
import { downloadJson } from '../../ui/download.js';
import { FileButton } from '../../ui/file-button.js';
import { once } from '../../ui/once.js';
import { Panel, Problem } from '../../ui/panel.js';
import { asJson } from './saving.js';
import { edits } from './state.js';

export function JsonPanel(): ReactNode {
  const { props, error, errorProps } = useField(edits, { convert: asJson });
  const [problem, setProblem] = useState<string>();

  useEffect(() => edits.reflect(() => setProblem(undefined)), []);

  const save = (): void =>
    downloadJson('expression.json', asJson.reverseGet(edits.get()));

  async function load([file]: readonly File[]): Promise<void> {
    if (!file) return;
    const read = await readFile(file);
    const loaded = read.ok ? asJson.tryGet(read.value) : read;
    setProblem(loaded.ok ? undefined : loaded.error);
    if (loaded.ok) edits.set(loaded.value);
  }

  const buttons = (
    <div className="row">
      <button onClick={once(save)}>Save</button>
      <FileButton onFiles={(files) => void load(files)}>Load</FileButton>
    </div>
  );
  return (
    <Panel title="As JSON" aside={buttons}>
      {problem && <Problem>Nothing was loaded. {problem}</Problem>}
      <div className="stack padded">
        <label>
          Edit it, or paste one
          <textarea {...props} className="json" rows={14} spellCheck={false} />
        </label>
        <span {...errorProps} className="error">
          {error}
        </span>
      </div>
    </Panel>
  );
}
