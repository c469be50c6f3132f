import { cached } from '../../../cached.js';
import type { Place } from '../values/place.js';

/** Tells those who watch a place that it, or something below it, has changed. */
export interface Notifier {
  readonly version: () => number;
  readonly subscribe: (place: Place, listener: () => void) => () => void;
  /** Each listener hears once, when the outermost batch ends. */
  readonly batch: <T>(run: () => T) => T;
  readonly announce: (place: Place) => void;
}

export function createNotifier(): Notifier {
  const listeners = new WeakMap<Place, Set<() => void>>();
  let changed = new Set<Place>();
  let depth = 0;
  let version = 0;

  function deliver(): void {
    if (depth > 0) return;
    const places = changed;
    changed = new Set();
    for (const place of places) listeners.get(place)?.forEach((listener) => listener());
  }

  return {
    version: () => version,

    subscribe(place, listener) {
      const siblings = cached(listeners, place, () => new Set()).add(listener);
      return () => siblings.delete(listener);
    },

    batch(run) {
      depth++;
      try {
        return run();
      } finally {
        depth--;
        deliver();
      }
    },

    announce(place) {
      version++;
      for (const above of place.lineage) changed.add(above);
      deliver();
    },
  };
}
