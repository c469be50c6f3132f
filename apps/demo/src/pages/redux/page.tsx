import type { ReactNode } from 'react';
import { Provider } from 'react-redux';
import { DemoPage } from '../../ui/demo-page.js';
import { ActionLog } from './action-log.js';
import { Chores } from './chores.js';
import chores from './chores.tsx?raw';
import history from './history.ts?raw';
import { SignIn } from './sign-in.js';
import signIn from './sign-in.tsx?raw';
import { store } from './store.js';
import storeSource from './store.ts?raw';

export default function ReduxPage(): ReactNode {
  return (
    <DemoPage
      title="Redux"
      lead="An app with no reducer of its own. Every action is plain JSON, so the log can be rewound, exported and replayed. Start a slow sign-in and then a fast one: the latest wins."
      sources={{
        'store.ts': storeSource,
        'sign-in.tsx': signIn,
        'chores.tsx': chores,
        'history.ts': history,
      }}
    >
      <Provider store={store}>
        <SignIn />
        <Chores />
        <ActionLog />
      </Provider>
    </DemoPage>
  );
}
