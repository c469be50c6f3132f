import type { ReactNode } from 'react';
import { LinkGroups, type Linkable } from './link-groups.js';
import { NotFound } from './not-found.js';
import './reading-page.css';

interface ReadingPageProps<Page> {
  /** The route, and the name of its list of pages. */
  readonly base: string;
  readonly label: string;
  readonly pages: readonly Page[];
  /** From the address: the page's path, or none for the first. */
  readonly rest: readonly string[];
  readonly children: (page: Page) => ReactNode;
}

/** Text beside a list of its sibling pages. */
export function ReadingPage<Page extends Linkable>({
  base,
  label,
  pages,
  rest: [asked],
  children,
}: ReadingPageProps<Page>): ReactNode {
  const current = asked ? pages.find(({ path }) => path === asked) : pages[0];
  if (!current) return <NotFound />;
  return (
    <div className="reading-page">
      <LinkGroups label={label} prefix={`#/${base}/`} pages={pages} current={current} />
      <article>{children(current)}</article>
    </div>
  );
}
