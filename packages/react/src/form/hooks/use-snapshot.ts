import { useMemo, useSyncExternalStore } from 'react';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { Access } from '../engine/fields/access.js';

/**
 * Looks at a field whenever it changes, and re-renders if any part of the result differs. `take`
 * must keep its identity.
 */
export function useSnapshot<T>(field: Access, take: (field: Access) => T): T {
  // It changes when the field goes by position, and rows move.
  const watched = field.watched();
  const { subscribe, snapshot } = useMemo(() => {
    const keep = keepWhileAlike();
    return {
      subscribe: (listener: () => void) => field.model.subscribe(watched, listener),
      snapshot: () => keep(take(field)),
    };
  }, [field, watched, take]);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}
