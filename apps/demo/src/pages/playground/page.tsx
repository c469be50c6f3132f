import type { EditorView } from '@codemirror/view';
import { useFocus } from '@optics/react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { CodePanel } from './code-panel.js';
import { DataInput } from './data-input.js';
import { isOneColumn, usePathChoice } from './editing/use-path-choice.js';
import { useTypes } from './editing/use-types.js';
import { EXAMPLES, IMPORT_EXAMPLES, type Example } from './examples.js';
import { LinkGate } from './links/link-gate.js';
import { ResultPanel } from './result-panel.js';
import { TreePanel } from './tree/tree-panel.js';
import { TreeView } from './tree/tree-view.js';
import { useOutcome } from './use-outcome.js';
import { EarlierWork } from './work/earlier-work.js';
import { ReplacedNotice } from './work/replaced-notice.js';
import { SavingNotice } from './work/saving-notice.js';
import { workspace } from './work/this-tab.js';
import './page.css';

function Examples({
  label,
  examples,
}: {
  readonly label: string;
  readonly examples: readonly Example[];
}): ReactNode {
  const current = useFocus(workspace.draft).code;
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
          onClick={once(() => workspace.showExample(code))}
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
  const { code, text, unapproved } = useFocus(workspace.draft);
  const { outcome, stale, staleData, runner } = useOutcome(
    unapproved ? undefined : code,
    text,
  );
  const [view, setView] = useState<EditorView>();
  // The compiler is a large download, so it starts only after the first run.
  const hasRun = Object.keys(outcome).length > 0;
  const types = useTypes(hasRun ? view : undefined, code, text);
  const [choice, choose] = usePathChoice(
    view,
    runner,
    outcome.codeProblem !== undefined,
  );
  const chosen = choice?.code === code ? choice : undefined;

  const panels = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!chosen || stale || !isOneColumn()) return;
    // The result is the last panel, and has just got its height.
    panels.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [chosen, stale]);

  return (
    <>
      <div className="row playground-head">
        <h1>Playground</h1>
        <EarlierWork />
      </div>
      <p className="lead">
        Write TypeScript that works on <code>data</code>, whose type <code>Data</code>{' '}
        comes from the JSON below. The trees show what an optic focuses on and, after
        a write, which nodes were copied and which are shared.
      </p>
      <Examples label="Examples" examples={EXAMPLES} />
      <Examples label="With imports" examples={IMPORT_EXAMPLES} />
      <SavingNotice />
      <LinkGate link={link} />
      <ReplacedNotice />
      <div className="playground" ref={panels}>
        <CodePanel problem={outcome.codeProblem} types={types} onView={setView} />
        <DataInput
          stale={staleData}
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
                {chosen ? (
                  <code>{chosen.optic}</code>
                ) : (
                  'Click a node, or press Enter on it, to insert its path.'
                )}
              </p>
            </>
          )}
        </TreePanel>
        <ResultPanel tree={outcome.result} stale={stale} runner={runner} />
      </div>
    </>
  );
}
