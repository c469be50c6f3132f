import { javascript } from '@codemirror/lang-javascript';
import { EditorView } from '@codemirror/view';
import { useFocus } from '@optics/react';
import type { ReactNode } from 'react';
import { Editor, type Marker } from '../../ui/editor.js';
import { Panel } from '../../ui/panel.js';
import { TypesNotice } from './editing/types-notice.js';
import { compilerSlot, type Types } from './editing/use-types.js';
import { isExample } from './examples.js';
import { copyLink } from './links/copy-link.js';
import { MarkerProblem } from './marker-problem.js';
import { useReport } from './use-report.js';
import { isForOtherData } from './work/work.js';
import { workspace } from './work/this-tab.js';

const LANGUAGE = [
  javascript({ typescript: true }),
  EditorView.lineWrapping,
  compilerSlot,
];

interface CodePanelProps {
  readonly problem: Marker | undefined;
  readonly types: Types;
  readonly onView: (view: EditorView) => void;
}

export function CodePanel({ problem, types, onView }: CodePanelProps): ReactNode {
  const draft = useFocus(workspace.draft);
  const { code, editor } = draft;
  const needsSample = problem?.line && isExample(code) && isForOtherData(draft);
  const [notice, report] = useReport(code);
  const aside = (
    <div className="row">
      <span className="muted">The last expression is the result</span>
      <button type="button" onClick={() => void copyLink().then(report)}>
        Copy link
      </button>
    </div>
  );
  return (
    <Panel title="Code" aside={aside}>
      {notice}
      <Editor
        key={editor}
        label="Optic and operation"
        language={LANGUAGE}
        text={code}
        onChange={(next, replacesAll) => workspace.type('code', next, replacesAll)}
        marker={problem}
        onView={onView}
      />
      {needsSample ? (
        <p className="notice caution" role="alert">
          This example is for the sample data. Click a value in the Data tree to start
          on yours.
        </p>
      ) : (
        <MarkerProblem marker={problem} />
      )}
      <TypesNotice types={types} />
    </Panel>
  );
}
