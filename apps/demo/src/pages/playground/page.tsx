import { javascript } from '@codemirror/lang-javascript';
import { EditorView } from '@codemirror/view';
import { useEffect, useState, type ReactNode } from 'react';
import { Editor } from '../../ui/editor.js';
import { Panel } from '../../ui/panel.js';
import { DataInput } from './data-input.js';
import { EXAMPLES, SAMPLE_DATA } from './examples.js';
import { MarkerProblem } from './marker-problem.js';
import { TreeView } from './tree-view.js';
import { useOutcome } from './use-outcome.js';
import './page.css';

const LANGUAGE = [javascript({ typescript: true }), EditorView.lineWrapping];

// Outlives the page, so that a look at another page loses nothing.
let draft = { code: EXAMPLES[0].code, text: SAMPLE_DATA };

export default function Playground(): ReactNode {
  const [code, setCode] = useState(draft.code);
  const [text, setText] = useState(draft.text);
  const { outcome, stale, toggle } = useOutcome(code, text);
  useEffect(() => {
    draft = { code, text };
  }, [code, text]);

  return (
    <>
      <h1>Playground</h1>
      <p className="lead">
        Write an optic and run it on <code>data</code>. The trees show what it focuses
        on and, after a write, which nodes were copied and which are shared with the
        original.
      </p>
      <div className="row" role="group" aria-label="Examples">
        {EXAMPLES.map((example) => (
          <button
            key={example.title}
            type="button"
            aria-pressed={example.code === code}
            onClick={() => setCode(example.code)}
          >
            {example.title}
          </button>
        ))}
      </div>
      <div className="playground">
        <Panel
          title="Code"
          aside={<span className="muted">The last expression is the result</span>}
        >
          <Editor
            label="Optic and operation"
            language={LANGUAGE}
            text={code}
            onChange={setCode}
            marker={outcome.codeProblem}
          />
          <MarkerProblem marker={outcome.codeProblem} />
        </Panel>
        <DataInput
          text={text}
          onChange={setText}
          problem={outcome.dataProblem}
          warning={outcome.dataWarning}
        />
        <TreeView
          title="Data"
          tree={outcome.data}
          stale={stale}
          onToggle={(id) => toggle('data', id)}
        />
        <TreeView
          title="Result"
          tree={outcome.result}
          stale={stale}
          onToggle={(id) => toggle('result', id)}
        />
      </div>
    </>
  );
}
