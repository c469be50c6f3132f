import { lazy, type ComponentType } from 'react';

export interface Route {
  /** What follows `#/` in the address. */
  readonly path: string;
  readonly title: string;
  readonly Page: ComponentType;
}

export const ROUTES: readonly Route[] = [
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
];
