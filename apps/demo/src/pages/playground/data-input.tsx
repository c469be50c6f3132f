import { json } from '@codemirror/lang-json';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { Editor, type Marker } from '../../ui/editor.js';
import { FileButton } from '../../ui/file-button.js';
import { Panel, Problem } from '../../ui/panel.js';
import { SAMPLE_DATA } from './examples.js';
import { readFile } from '../../input/read-file.js';
import { MAX_DATA_LABEL, MAX_DATA_SIZE } from '../../input/limits.js';
import { MarkerProblem } from './marker-problem.js';

const LANGUAGE = json();

interface DataInputProps {
  readonly text: string;
  readonly onChange: (text: string) => void;
  readonly problem: Marker | undefined;
  readonly warning: string | undefined;
}

export function DataInput({
  text,
  onChange,
  problem,
  warning,
}: DataInputProps): ReactNode {
  const [refusal, setRefusal] = useState<string>();

  const accept = (next: string): void => {
    setRefusal(undefined);
    onChange(next);
  };
  const allows = (length: number): boolean => {
    if (length > MAX_DATA_SIZE)
      setRefusal(`That text is over the limit of ${MAX_DATA_LABEL}.`);
    return length <= MAX_DATA_SIZE;
  };
  const open = async ([file, another]: readonly File[]): Promise<void> => {
    if (another) setRefusal('Drop one file at a time.');
    if (!file || another) return;
    const read = await readFile(file);
    if (read.ok) accept(read.value);
    else setRefusal(read.error);
  };

  // On the whole window: a file dropped beside the editor would otherwise replace the page.
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (event.type === 'drop') void open([...event.dataTransfer.files]);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'drop'] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  const buttons = (
    <div className="row">
      {text !== SAMPLE_DATA && (
        <button type="button" onClick={() => accept(SAMPLE_DATA)}>
          Use the sample
        </button>
      )}
      <FileButton onFiles={(files) => void open(files)}>Open a file</FileButton>
    </div>
  );
  return (
    <Panel title="JSON" aside={buttons}>
      <Editor
        label="JSON data"
        language={LANGUAGE}
        text={text}
        onChange={accept}
        marker={problem}
        allows={allows}
      />
      {refusal && <Problem>{refusal} Your data is unchanged.</Problem>}
      <MarkerProblem marker={problem} />
      <p className={warning ? 'notice caution' : 'notice'} role="status">
        {warning ??
          `Paste, open or drop JSON of up to ${MAX_DATA_LABEL}. It stays in your browser.`}
      </p>
    </Panel>
  );
}
