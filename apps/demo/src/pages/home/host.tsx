import { createContext, use, useEffect, type ReactNode } from 'react';
import { Code } from '../../ui/code.js';
import { Panel } from '../../ui/panel.js';

type Write = (knots: number) => void;

/** The writers that the slider calls. */
export const Writers = createContext(new Set<Write>());

interface HostProps {
  readonly title: string;
  readonly code: string;
  readonly state: unknown;
  readonly value: number;
  readonly write: Write;
  readonly error?: ReactNode;
}

/** One state, with the place that the optic describes marked in it. */
export function Host({
  title,
  code,
  state,
  value,
  write,
  error,
}: HostProps): ReactNode {
  const writers = use(Writers);
  useEffect(() => {
    writers.add(write);
    return () => void writers.delete(write);
  }, [writers, write]);

  const [before, marked, after] = JSON.stringify(state, null, 2).split(
    /("knots": \d+)/,
  );
  const aside = (
    <div className="row">
      <span className="error" role="status">
        {error}
      </span>
      <button
        type="button"
        aria-label={`One knot more in ${title}`}
        onClick={() => write(value + 1)}
      >
        +1
      </button>
    </div>
  );
  return (
    <Panel title={title} aside={aside}>
      <Code text={code} />
      <pre className="code state">
        {before}
        <mark>{marked}</mark>
        {after}
      </pre>
    </Panel>
  );
}
