import { json } from '@codemirror/lang-json';
import { useFocus } from '@optics/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { MAX_DATA_LABEL, MAX_DATA_SIZE } from '../../input/limits.js';
import { readFile } from '../../input/read-file.js';
import { Editor, type Marker } from '../../ui/editor.js';
import { FileButton } from '../../ui/file-button.js';
import { once } from '../../ui/once.js';
import { Panel, Problem } from '../../ui/panel.js';
import { SAMPLE_DATA } from './examples.js';
import { MarkerProblem } from './marker-problem.js';
import { useFileDrop } from './use-file-drop.js';
import { isTooLarge } from './work/format.js';
import { workspace } from './work/this-tab.js';

const LANGUAGE = json();

const HINT = `Paste, open or drop JSON of up to ${MAX_DATA_LABEL}. It stays in your browser.`;
const NOT_SAVED = 'This data is too large to save. After a reload, open it again.';
const WAS_NOT_SAVED = 'Your data was too large to save. Open it again.';

/** The last attempt to put data in, and the text that the editor had after it. */
interface Attempt {
  readonly text: string;
  readonly fileName?: string;
  readonly refusal?: string;
}

interface DataInputProps {
  readonly problem: Marker | undefined;
  readonly warning: string | undefined;
  /** The problem and the warning are those of earlier text. */
  readonly stale: boolean;
}

export function DataInput({ problem, warning, stale }: DataInputProps): ReactNode {
  const { text, lacksData } = useFocus(workspace.draft);
  const [lastAttempt, setAttempt] = useState<Attempt>();
  const attempt = lastAttempt?.text === text ? lastAttempt : undefined;
  const fileName = stale ? undefined : attempt?.fileName;
  const caution = [warning, isTooLarge(text) && NOT_SAVED].filter(Boolean).join(' ');

  // A file can be dropped anywhere, far from what is said about it.
  const body = useRef<HTMLDivElement>(null);
  const hasNews = Boolean(attempt?.refusal ?? (fileName && (problem ?? caution)));
  useEffect(() => {
    if (hasNews) body.current?.scrollIntoView({ block: 'nearest' });
  }, [hasNews, attempt]);

  const refuse = (refusal: string): void =>
    setAttempt({ text: workspace.draft.get().text, refusal });
  const allows = (length: number): boolean => {
    if (length > MAX_DATA_SIZE)
      refuse(`That text is over the limit of ${MAX_DATA_LABEL}.`);
    return length <= MAX_DATA_SIZE;
  };
  const open = async ([file, another]: readonly File[]): Promise<void> => {
    if (another) refuse('Drop one file at a time.');
    if (!file || another) return;
    const read = await readFile(file);
    if (read.ok) {
      workspace.replaceData('file', read.value);
      setAttempt({ text: read.value, fileName: file.name });
    } else refuse(read.error);
  };
  useFileDrop((files) => void open(files));

  const buttons = (
    <div className="row">
      {text !== SAMPLE_DATA && (
        <button
          type="button"
          onClick={once(() => workspace.replaceData('sample', SAMPLE_DATA))}
        >
          Use the sample
        </button>
      )}
      <FileButton onFiles={(files) => void open(files)}>Open a file</FileButton>
    </div>
  );
  return (
    <Panel title="JSON" aside={buttons}>
      <div className="data-input" ref={body}>
        <Editor
          label="JSON data"
          language={LANGUAGE}
          text={text}
          onChange={(next, replacesAll) => {
            // Or a message, at the bottom of the screen, could cover the cursor.
            body.current?.scrollIntoView({ block: 'nearest' });
            setAttempt(undefined);
            workspace.type('text', next, replacesAll);
          }}
          marker={problem}
          allows={allows}
        />
        <div className="data-messages">
          {attempt?.refusal && (
            <Problem>{attempt.refusal} Your data is unchanged.</Problem>
          )}
          {lacksData ? (
            <Problem>{WAS_NOT_SAVED}</Problem>
          ) : (
            <MarkerProblem
              marker={problem}
              lead={fileName && `${fileName} is not JSON.`}
            />
          )}
          <p className={caution ? 'notice caution' : 'notice'} role="status">
            {caution || HINT}
          </p>
        </div>
      </div>
    </Panel>
  );
}
