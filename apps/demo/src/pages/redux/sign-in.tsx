import { matchRequest } from '@optics/redux';
import { useReduxLens } from '@optics/redux/react';
import type { ReactNode } from 'react';
import { Panel } from '../../ui/panel.js';
import { session } from './store.js';

/** Stands in for a server. It ignores the abort signal, so that requests really race. */
const authenticate = (role: string, delay: number): Promise<string> =>
  new Promise((resolve, reject) => {
    setTimeout(
      () =>
        role === 'stowaway'
          ? reject(new Error('Not on the crew list'))
          : resolve(role),
      delay,
    );
  });

export function SignIn({ isPast }: { readonly isPast: boolean }): ReactNode {
  const [state, , { request, resetRequest }] = useReduxLens(session.get('signIn'));
  const status = matchRequest(state, {
    idle: () => 'Signed out',
    pending: () => (isPast ? 'A sign-in had begun' : 'Signing in…'),
    success: (role) => `Signed in as ${role}`,
    failure: (error) => `Refused: ${error.message}`,
  });

  return (
    <Panel title="Sign in" aside={<output>{status}</output>}>
      <div className="row padded">
        <button onClick={() => request(authenticate('skipper', 2500))}>
          Skipper (slow)
        </button>
        <button onClick={() => request(authenticate('cook', 300))}>
          Cook (fast)
        </button>
        <button onClick={() => request(authenticate('stowaway', 600))}>
          Stowaway (fails)
        </button>
        <button onClick={resetRequest}>Sign out</button>
      </div>
    </Panel>
  );
}
