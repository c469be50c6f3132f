import { useId, type ReactNode } from 'react';
import './panel.css';

interface PanelProps {
  readonly title: string;
  /** Shown beside the title. */
  readonly aside?: ReactNode;
  readonly children: ReactNode;
}

export function Panel({ title, aside, children }: PanelProps): ReactNode {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={id}>
      <div className="panel-head">
        <h2 id={id}>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

export function Problem({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="notice problem" role="alert">
      {children}
    </p>
  );
}

/** A problem in a visitor's words, with the programmer's folded away below. */
export function Trouble({
  details,
  children,
}: {
  readonly details: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div className="notice problem" role="alert">
      {children}
      <details>
        <summary>Details</summary>
        {details}
      </details>
    </div>
  );
}
