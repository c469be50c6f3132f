import { useFocus } from '@optics/react';
import { Suspense, useEffect, useRef, type ReactNode } from 'react';
import { LinkGroups } from '../ui/link-groups.js';
import { NotFound } from '../ui/not-found.js';
import { Arrival } from './arrival.js';
import { keepFocus } from './keep-focus.js';
import { PageBoundary } from './page-boundary.js';
import { ROUTES } from './routes.js';
import { Search } from './search/search.js';
import { visit } from './visits.js';
import './site.css';

export function Site(): ReactNode {
  const current = useFocus(visit);
  const [path = '', ...rest] = current.address.split('/');
  const route = ROUTES.find((candidate) => candidate.path === path);
  const main = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${route?.title ?? 'Not found'} · Optics`;
  }, [route]);

  return (
    <>
      <header className="masthead">
        <button type="button" className="skip" onClick={() => main.current?.focus()}>
          Skip to the page
        </button>
        <a className="brand" href="#/">
          <img src="./icon.svg" alt="" width={24} height={24} />
          Optics
        </a>
        <LinkGroups
          label="Pages"
          prefix="#/"
          pages={ROUTES.filter(({ group }) => group)}
          current={route}
        />
        <Search />
      </header>
      <main ref={main} tabIndex={-1} onClickCapture={keepFocus}>
        <PageBoundary key={path}>
          <Suspense fallback={<p className="muted">Loading…</p>}>
            {route ? <route.Page rest={rest} /> : <NotFound />}
            <Arrival visit={current} />
          </Suspense>
        </PageBoundary>
      </main>
    </>
  );
}
