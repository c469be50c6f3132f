import type { ReactNode } from 'react';

export const NotFound = (): ReactNode => (
  <>
    <h1>There is no such page</h1>
    <p className="lead">
      Start from the <a href="#/">overview</a> or the <a href="#/manual">manual</a>.
    </p>
  </>
);
