import type { ReactNode } from 'react';
import { Provider } from 'react-redux';
import { DemoPage } from '../../ui/demo-page.js';
import berths from './berths.tsx?raw';
import chores from './chores.tsx?raw';
import history from './history.ts?raw';
import signIn from './sign-in.tsx?raw';
import { store } from './store.js';
import storeSource from './store.ts?raw';
import { TimeTravel } from './time-travel.js';

export default function ReduxPage(): ReactNode {
  return (
    <DemoPage
      title="Redux"
      lead="An app with no reducer of its own. Book the berth that fails, and then another: only the failed write is taken back. Start a slow sign-in and then a fast one: the latest wins. Every action is plain JSON, so the log can be rewound, exported and replayed."
      sources={{
        'store.ts': storeSource,
        'berths.tsx': berths,
        'sign-in.tsx': signIn,
        'chores.tsx': chores,
        'history.ts': history,
      }}
    >
      <Provider store={store}>
        <TimeTravel />
      </Provider>
    </DemoPage>
  );
}
