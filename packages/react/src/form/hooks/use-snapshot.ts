import { useState, useSyncExternalStore } from 'react';
import { keepWhileAlike } from '../../keep-while-alike.js';
import type { Place } from '../engine/place.js';

/** Looks at the form whenever a place changes, and re-renders if any part of the result differs. */
export function useSnapshot<T>(place: Place, take: () => T): T {
  const [keep] = useState(keepWhileAlike);
  const snapshot = (): T => keep(take());
  return useSyncExternalStore(place.subscribe, snapshot, snapshot);
}
