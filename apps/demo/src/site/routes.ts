import { lazy, type ComponentType } from 'react';
import type { Linkable } from '../ui/link-groups.js';

/** `path` is what follows `#/` in the address. */
interface Route extends Linkable {
  /** `rest` has the segments of the address after `path`. */
  readonly Page: ComponentType<{ readonly rest: readonly string[] }>;
}

export const ROUTES: readonly Route[] = [
  { path: '', title: 'Overview', Page: lazy(() => import('../pages/home/page.js')) },
  {
    path: 'playground',
    title: 'Playground',
    group: 'Try it',
    Page: lazy(() => import('../pages/playground/page.js')),
  },
  {
    path: 'speed',
    title: 'Speed',
    group: 'Try it',
    Page: lazy(() => import('../pages/speed/page.js')),
  },
  {
    path: 'store',
    title: 'Store',
    group: 'Keep state',
    Page: lazy(() => import('../pages/store/page.js')),
  },
  {
    path: 'redux',
    title: 'Redux',
    group: 'Keep state',
    Page: lazy(() => import('../pages/redux/page.js')),
  },
  {
    path: 'expressions',
    title: 'Expressions',
    group: 'Keep state',
    Page: lazy(() => import('../pages/expressions/page.js')),
  },
  {
    path: 'forms',
    title: 'Forms',
    group: 'Build a form',
    Page: lazy(() => import('../pages/forms/page.js')),
  },
  {
    path: 'saving',
    title: 'Saving',
    group: 'Build a form',
    Page: lazy(() => import('../pages/saving/page.js')),
  },
  {
    path: 'inputs',
    title: 'Inputs',
    group: 'Build a form',
    Page: lazy(() => import('../pages/inputs/page.js')),
  },
  {
    path: 'hook-form',
    title: 'Hook Form',
    group: 'Build a form',
    Page: lazy(() => import('../pages/hook-form/page.js')),
  },
  {
    path: 'manual',
    title: 'Manual',
    group: 'Look it up',
    Page: lazy(() => import('../pages/manual/page.js')),
  },
  {
    path: 'api',
    title: 'API',
    group: 'Look it up',
    Page: lazy(() => import('../pages/api/page.js')),
  },
];
