import type { EditorView } from '@codemirror/view';
import { useFocus } from '@optics/react';
import { useState, type ReactNode } from 'react';
import { CodePanel } from './code-panel.js';
import { DataInput } from './data-input.js';
import type { Key } from './data/path-to.js';
import { draft, showExample } from './draft.js';
import { insertPath } from './editing/insert-path.js';
import { useTypes } from './editing/use-types.js';
import { EXAMPLES, IMPORT_EXAMPLES, type Example } from './examples.js';
import { LinkGate } from './links/link-gate.js';
import { ResultPanel } from './result-panel.js';
import { TreePanel } from './tree/tree-panel.js';
import { TreeView } from './tree/tree-view.js';
import { useOutcome } from './use-outcome.js';
import './page.css';

function Examples({
  label,
  examples,
}: {
  readonly label: string;
  readonly examples: readonly Example[];
}): ReactNode {
  const current = useFocus(draft.using('code'));
  return (
    <div className="row examples" role="group" aria-label={label}>
      <span className="muted" aria-hidden>
        {label}
      </span>
      {examples.map(({ title, code }) => (
        <button
          key={title}
          type="button"
          aria-pressed={code === current}
          onClick={() => showExample(code)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

export default function Playground({
  rest: [link],
}: {
  readonly rest: readonly string[];
}): ReactNode {
  const { code, text, unapproved } = useFocus(draft);
  const { outcome, stale, runner } = useOutcome(unapproved ? undefined : code, text);
  const [view, setView] = useState<EditorView>();
  // The compiler is a large download, so it starts only after the first run.
  const hasRun = Object.keys(outcome).length > 0;
  const types = useTypes(hasRun ? view : undefined, code, text);

  async function choose(keys: readonly Key[]): Promise<void> {
    const path = await runner.pathTo(keys);
    if (!path) return;
    view?.dispatch(insertPath(view.state, path));
    view?.focus();
  }

  return (
    <>
      <h1>Playground</h1>
      <p className="lead">
        Write TypeScript that works on <code>data</code>, whose type <code>Data</code>{' '}
        comes from the JSON below. The trees show what an optic focuses on and, after
        a write, which nodes were copied and which are shared.
      </p>
      <Examples label="Examples" examples={EXAMPLES} />
      <Examples label="With imports" examples={IMPORT_EXAMPLES} />
      <LinkGate link={link} />
      <div className="playground">
        <CodePanel problem={outcome.codeProblem} types={types} onView={setView} />
        <DataInput
          text={text}
          onChange={(next) => draft.using('text').set(next)}
          problem={outcome.dataProblem}
          warning={outcome.dataWarning}
        />
        <TreePanel title="Data" tree={outcome.data} stale={stale}>
          {outcome.data && (
            <>
              <TreeView
                label="Data as a tree"
                rows={outcome.data.rows}
                onToggle={(id) => void runner.toggle('data', id)}
                onChoose={choose}
              />
              <p className="notice">
                Click a node, or press Enter on it, to insert its path.
              </p>
            </>
          )}
        </TreePanel>
        <ResultPanel tree={outcome.result} stale={stale} runner={runner} />
      </div>
    </>
  );
}
