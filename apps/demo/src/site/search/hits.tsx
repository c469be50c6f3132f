import type { ReactNode } from 'react';
import { find } from './find.js';

/** It brings the whole manual and reference with it, so it is loaded with the first search. */
export default function Hits({ query }: { readonly query: string }): ReactNode {
  const hits = find(query);
  const none = query.trim() === '' ? 'Type a task or a name.' : 'Nothing was found.';
  return (
    <>
      <p className="muted" role="status">
        {hits.length > 0 ? 'Enter opens the first, and the arrow keys choose another.' : none}
      </p>
      <ul>
        {hits.map(({ href, title, page, excerpt: [before, match, after] }) => (
          <li key={href}>
            <a href={href}>
              <strong>{title}</strong> <span className="muted">{page}</span>
              <span className="excerpt">
                {before}
                {match && <b>{match}</b>}
                {after}
              </span>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
}
