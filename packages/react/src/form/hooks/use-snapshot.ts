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
    const { model } = field;
    const keep = keepWhileAlike();
    // React asks several times for each render.
    let last: readonly [version: number, snapshot: T] | undefined;
    return {
      subscribe: (listener: () => void) => model.subscribe(watched, listener),
      snapshot() {
        if (last?.[0] !== model.version()) last = [model.version(), keep(take(field))];
        return last[1];
      },
    };
  }, [field, watched, take]);
  return useSyncExternalStore(subscribe, snapshot, snapshot);
}
