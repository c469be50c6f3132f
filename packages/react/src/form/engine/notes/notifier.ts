import type { Place } from '../values/place.js';

type Listener = () => void;

/** Tells those who watch a place that it, or something below it, has changed. */
export class Notifier {
  readonly #listeners = new Map<Place, Set<Listener>>();
  #changed = new Set<Place>();
  #depth = 0;
  #version = 0;

  /** Grows with every change. */
  get version(): number {
    return this.#version;
  }

  subscribe(place: Place, listener: Listener): () => void {
    const listeners = this.#listeners.get(place) ?? new Set();
    this.#listeners.set(place, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#listeners.delete(place);
    };
  }

  /** Each listener hears once, when the outermost batch ends. */
  batch<T>(run: () => T): T {
    this.#depth++;
    try {
      return run();
    } finally {
      if (--this.#depth === 0) this.#deliver();
    }
  }

  announce(place: Place): void {
    this.#version++;
    let next: Place | undefined = place;
    for (; next && !this.#changed.has(next); next = next.parent) this.#changed.add(next);
    if (this.#depth === 0) this.#deliver();
  }

  #deliver(): void {
    const places = this.#changed;
    if (places.size === 0) return;
    this.#changed = new Set();
    for (const place of places) this.#listeners.get(place)?.forEach((listener) => listener());
  }
}
