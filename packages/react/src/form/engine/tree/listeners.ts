// Tells those who watch a place that it, or something below it, has changed.
import { cached } from '@optics/internal';
import type { Place, PlaceNode } from '../values/place.js';

const listeners = new WeakMap<Place, Set<() => void>>();
const changed = new Set<Place>();
let depth = 0;

export function subscribe(place: Place, listener: () => void): () => void {
  const siblings = cached(listeners, place, () => new Set()).add(listener);
  return () => siblings.delete(listener);
}

/** Each listener hears once of all that `run` announces, when the outermost batch ends. */
export function batch<T>(run: () => T): T {
  depth++;
  try {
    return run();
  } finally {
    depth--;
    deliver();
  }
}

export function announce(place: Place): void {
  for (const above of place.lineage as PlaceNode[]) {
    above.version++;
    changed.add(above);
  }
  deliver();
}

function deliver(): void {
  if (depth > 0) return;
  const places = [...changed];
  changed.clear();
  // A user's listener that throws must not keep a change from the screen.
  const failures: unknown[] = [];
  for (const place of places) {
    for (const listener of listeners.get(place) ?? []) {
      try {
        listener();
      } catch (error) {
        failures.push(error);
      }
    }
  }
  if (failures.length > 0) throw failures[0];
}
