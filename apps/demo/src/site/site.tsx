import { Suspense, useEffect, type ReactNode } from 'react';
import { ROUTES } from './routes.js';
import { useLocation } from './use-location.js';
import './site.css';

export function Site(): ReactNode {
  const path = useLocation() || 'playground';
  const route = ROUTES.find((candidate) => candidate.path === path);
  useEffect(() => {
    document.title = `${route?.title ?? 'Not found'} · Optics`;
  }, [route]);

  return (
    <>
      <header className="masthead">
        <a className="brand" href="#/">
          <img src="./icon.svg" alt="" width={24} height={24} />
          Optics
        </a>
        <nav aria-label="Pages">
          {ROUTES.map((link) => (
            <a
              key={link.path}
              href={`#/${link.path}`}
              aria-current={link === route ? 'page' : undefined}
            >
              {link.title}
            </a>
          ))}
        </nav>
      </header>
      <main>
        <Suspense fallback={<p className="muted">Loading…</p>}>
          {route ? <route.Page /> : <h1>There is no such page</h1>}
        </Suspense>
      </main>
    </>
  );
}
