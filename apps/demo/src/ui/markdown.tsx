import { isValidElement, type ReactNode } from 'react';
import ReactMarkdown, { type Components } from 'react-markdown';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import { Code } from './code.js';

const COMPONENTS: Components = {
  pre({ children }) {
    if (!isValidElement<{ className?: string; children: string }>(children)) return null;
    const { className = '', children: text } = children.props;
    return <Code text={text.trimEnd()} plain={!/language-tsx?$/.test(className)} />;
  },
  // A wide table scrolls, so the keyboard must be able to reach it.
  table: ({ children }) => (
    <div className="table" tabIndex={0}>
      <table>{children}</table>
    </div>
  ),
  th: ({ children }) => (children ? <th>{children}</th> : <td />),
};

interface MarkdownProps {
  readonly text: string;
  /** Turns the address of a link or image into one on this site. */
  readonly resolve?: (url: string) => string;
}

export const Markdown = ({ text, resolve }: MarkdownProps): ReactNode => (
  <ReactMarkdown
    components={COMPONENTS}
    remarkPlugins={[remarkGfm]}
    rehypePlugins={[rehypeSlug]}
    urlTransform={resolve}
  >
    {text}
  </ReactMarkdown>
);
