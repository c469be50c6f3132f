import type { ReactNode } from 'react';
import { Markdown } from '../../ui/markdown.js';
import { NotFound } from '../../ui/not-found.js';
import { ReadingPage } from '../../ui/reading-page.js';
import { PAGES, resolveLink } from './pages.js';

export default function ManualPage({
  rest,
}: {
  readonly rest: readonly string[];
}): ReactNode {
  const [path, section] = rest;
  const page = path ? PAGES.find((candidate) => candidate.path === path) : PAGES[0];
  if (!page) return <NotFound />;
  return (
    <ReadingPage
      base="manual"
      label="Manual"
      pages={PAGES}
      current={page.path}
      section={section}
    >
      <Markdown text={page.text} resolve={(url) => resolveLink(url, page.path)} />
    </ReadingPage>
  );
}
