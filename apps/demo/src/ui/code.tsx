import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';
import { useMemo, type ReactNode } from 'react';
import './code.css';

const typescript = parser.configure({ dialect: 'ts jsx' });

function tokensOf(text: string): ReactNode[] {
  const tokens: ReactNode[] = [];
  highlightCode(
    text,
    typescript.parse(text),
    classHighlighter,
    (token, classes) =>
      tokens.push(
        classes ? (
          <span key={tokens.length} className={classes}>
            {token}
          </span>
        ) : (
          token
        ),
      ),
    () => tokens.push('\n'),
  );
  return tokens;
}

/** Highlighted TypeScript. */
export function Code({
  text,
  plain,
}: {
  readonly text: string;
  readonly plain?: boolean;
}): ReactNode {
  const tokens = useMemo(() => (plain ? text : tokensOf(text)), [text, plain]);
  return (
    <pre className="code" tabIndex={0}>
      <code>{tokens}</code>
    </pre>
  );
}

export function Json({ value }: { readonly value: unknown }): ReactNode {
  return <Code text={JSON.stringify(value, null, 2)} plain />;
}
