import { useEffect, type ReactNode } from 'react';
import './reading-page.css';

interface ReadingPageProps {
  /** The route, and the name of its list of pages. */
  readonly base: string;
  readonly label: string;
  readonly pages: readonly { readonly path: string; readonly title: string }[];
  readonly current: string;
  /** The id of the element to show. */
  readonly section: string | undefined;
  readonly children: ReactNode;
}

/** Text beside a list of its sibling pages. */
export function ReadingPage({
  base,
  label,
  pages,
  current,
  section,
  children,
}: ReadingPageProps): ReactNode {
  useEffect(() => {
    const target = section && document.getElementById(section);
    if (target) target.scrollIntoView();
    else scrollTo(0, 0);
  }, [current, section]);

  return (
    <div className="reading-page">
      <nav aria-label={label}>
        {pages.map(({ path, title }) => (
          <a
            key={path}
            href={`#/${base}/${path}`}
            aria-current={path === current ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
      <article>{children}</article>
    </div>
  );
}
