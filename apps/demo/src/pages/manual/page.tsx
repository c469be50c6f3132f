import type { ReactNode } from 'react';
import { Markdown } from '../../ui/markdown.js';
import { ReadingPage } from '../../ui/reading-page.js';
import { PAGES, resolveLink } from './pages.js';

export default function ManualPage({
  rest,
}: {
  readonly rest: readonly string[];
}): ReactNode {
  return (
    <ReadingPage base="manual" label="Manual" pages={PAGES} rest={rest}>
      {({ path, text }) => (
        <Markdown text={text} resolve={(url) => resolveLink(url, path)} />
      )}
    </ReadingPage>
  );
}
