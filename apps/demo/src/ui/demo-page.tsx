import { useState, type ReactNode } from 'react';
import { Code } from './code.js';
import { Panel } from './panel.js';
import './controls.css';
import './demo-page.css';

/** The text of source files by their path. */
type Sources = Readonly<Record<string, string>>;

export function SourceView({ sources }: { readonly sources: Sources }): ReactNode {
  const paths = Object.keys(sources);
  const [shown, show] = useState(paths[0] ?? '');
  const tabs = (
    <div className="row" role="group" aria-label="Source files">
      {paths.map((path) => (
        <button key={path} type="button" aria-pressed={path === shown} onClick={() => show(path)}>
          {path.replace('./', '')}
        </button>
      ))}
    </div>
  );
  return (
    <Panel title="Source" aside={tabs}>
      <Code key={shown} text={sources[shown] ?? ''} />
    </Panel>
  );
}

interface DemoPageProps {
  readonly title: string;
  readonly lead: ReactNode;
  readonly sources: Sources;
  /** A part that needs the whole width, and so stands above the rest. */
  readonly wide?: ReactNode;
  readonly children: ReactNode;
}

/** A running demo beside the files that it runs. */
export function DemoPage({ title, lead, sources, wide, children }: DemoPageProps): ReactNode {
  return (
    <>
      <h1>{title}</h1>
      <p className="lead">{lead}</p>
      {wide && <div className="demo-wide">{wide}</div>}
      <div className="demo-page">
        <div className="stack">{children}</div>
        <SourceView sources={sources} />
      </div>
    </>
  );
}
