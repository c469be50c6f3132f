import { useSyncExternalStore } from 'react';

function subscribe(notify: () => void): () => void {
  addEventListener('hashchange', notify);
  return () => removeEventListener('hashchange', notify);
}

/** What follows `#/` in the address. Routes live in the hash, so any static host can serve them. */
export const useLocation = (): string =>
  useSyncExternalStore(subscribe, () => location.hash.replace(/^#\/?/, ''));
