import { lazy, type ComponentType } from 'react';

export interface Route {
  /** What follows `#/` in the address. */
  readonly path: string;
  readonly title: string;
  /** `rest` has the segments of the address after `path`. */
  readonly Page: ComponentType<{ readonly rest: readonly string[] }>;
}

export const ROUTES: readonly Route[] = [
  { path: '', title: 'Overview', Page: lazy(() => import('../pages/home/page.js')) },
  {
    path: 'playground',
    title: 'Playground',
    Page: lazy(() => import('../pages/playground/page.js')),
  },
  { path: 'store', title: 'Store', Page: lazy(() => import('../pages/store/page.js')) },
  { path: 'forms', title: 'Forms', Page: lazy(() => import('../pages/forms/page.js')) },
  { path: 'inputs', title: 'Inputs', Page: lazy(() => import('../pages/inputs/page.js')) },
  { path: 'redux', title: 'Redux', Page: lazy(() => import('../pages/redux/page.js')) },
  {
    path: 'expressions',
    title: 'Expressions',
    Page: lazy(() => import('../pages/expressions/page.js')),
  },
  { path: 'hook-form', title: 'Hook Form', Page: lazy(() => import('../pages/hook-form/page.js')) },
  { path: 'speed', title: 'Speed', Page: lazy(() => import('../pages/speed/page.js')) },
  { path: 'manual', title: 'Manual', Page: lazy(() => import('../pages/manual/page.js')) },
  { path: 'api', title: 'API', Page: lazy(() => import('../pages/api/page.js')) },
];
