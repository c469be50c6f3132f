import type { ReactNode } from 'react';
import './link-groups.css';

export interface Linkable {
  readonly path: string;
  readonly title: string;
  /** What a visitor wants to do there. */
  readonly group?: string;
}

interface LinkGroupsProps {
  readonly label: string;
  /** What comes before each page's path in its address. */
  readonly prefix: string;
  readonly pages: readonly Linkable[];
  readonly current: Linkable | undefined;
}

/** Links under the captions of their groups, in the order in which the groups first appear. */
export function LinkGroups({ label, prefix, pages, current }: LinkGroupsProps): ReactNode {
  const groups = [...new Set(pages.map(({ group }) => group))];
  return (
    <nav className="link-groups" aria-label={label}>
      {groups.map((group) => (
        <div key={group ?? ''} role={group && 'group'} aria-label={group}>
          {group && <span aria-hidden>{group}</span>}
          {pages
            .filter((page) => page.group === group)
            .map((page) => (
              <a
                key={page.path}
                href={prefix + page.path}
                aria-current={page === current ? 'page' : undefined}
              >
                {page.title}
              </a>
            ))}
        </div>
      ))}
    </nav>
  );
}
