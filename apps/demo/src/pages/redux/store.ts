import { LensGroup, lensReducer, type RequestState } from '@optics/redux';
import { expressionReducer } from '@optics/redux/expressions';
import { configureStore } from '@reduxjs/toolkit';
import { createSelector } from 'reselect';
import { withLog } from './history.js';

export interface Chore {
  id: number;
  text: string;
  done: boolean;
}
export const FILTERS = ['all', 'open', 'done'] as const;

export interface App {
  berths?: Record<number, { boat: string }>;
  session: { signIn?: RequestState<string> };
  chores: { list: Chore[]; filter?: (typeof FILTERS)[number] };
}

const first: App = {
  session: {},
  chores: {
    list: [
      { id: 1, text: 'Scrub the hull', done: true },
      { id: 2, text: 'Oil the winches', done: false },
    ],
  },
};

export const berths = LensGroup.for<App>()({ lenses: { berths: {} } }).get('berths');

export const session = LensGroup.for<App>()({
  basePath: ['session'],
  lenses: { signIn: {} },
});

export const chores = LensGroup.for<App>()({
  basePath: ['chores'],
  lenses: { list: {}, filter: (filter) => filter ?? 'all' },
});

export const visibleChores = createSelector(
  [chores.get('list').view, chores.get('filter').view],
  (list, filter) =>
    list.filter((chore) => filter === 'all' || chore.done === (filter === 'done')),
);

export const appReducer = lensReducer(
  expressionReducer((state: App = first) => state),
);

export const store = configureStore({ reducer: withLog(appReducer) });
