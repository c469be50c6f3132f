import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { Fragment, useMemo, type ReactNode } from 'react';
import './code.css';

const typescript = parser.configure({ dialect: 'ts jsx' });

function linesOf(text: string): ReactNode[][] {
  const lines: ReactNode[][] = [[]];
  highlightCode(
    text,
    typescript.parse(text),
    classHighlighter,
    (token, classes) => {
      const line = lines.at(-1) as ReactNode[];
      line.push(
        classes ? (
          <span key={line.length} className={classes}>
            {token}
          </span>
        ) : (
          token
        ),
      );
    },
    () => lines.push([]),
  );
  return lines;
}

interface CodeProps {
  readonly text: string;
  readonly plain?: boolean;
  /** Ids for the lines that links lead to, by their number from 0. */
  readonly anchors?: ReadonlyMap<number, string>;
}

/** Highlighted TypeScript. */
export function Code({ text, plain, anchors }: CodeProps): ReactNode {
  const lines = useMemo(() => (plain ? [[text]] : linesOf(text)), [text, plain]);
  return (
    <pre className="code" tabIndex={0}>
      <code>
        {lines.map((line, number) => (
          <Fragment key={number}>
            {number > 0 && '\n'}
            {anchors?.has(number) ? <span id={anchors.get(number)}>{line}</span> : line}
          </Fragment>
        ))}
      </code>
    </pre>
  );
}

export function Json({ value }: { readonly value: unknown }): ReactNode {
  return <Code text={JSON.stringify(value, null, 2)} plain />;
}
