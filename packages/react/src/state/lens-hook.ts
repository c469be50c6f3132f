import { isOptic, lens, type Prism } from '@optics/core';
import { fail } from '@optics/internal';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { keepWhileAlike } from '../keep-while-alike.js';
import { useLatest } from '../use-latest.js';
import type { LensTriple, SetState, UseLens } from './types.js';

type Way = Prism<unknown, unknown, unknown>;

/** Some state, as `useLens` needs it. */
export interface Source {
  readonly get: () => unknown;
  readonly update: (change: (current: unknown) => unknown) => void;
  readonly reflect: (listener: () => void) => () => void;
}

/** The way to a part may differ from render to render, while the part's functions stay the same. */
interface Part extends Source {
  readonly follow: (way: Way) => void;
  /** Tells memoised components below that the way has changed. */
  readonly announce: () => void;
}

function createPart(parent: Source, committed: () => Way): Part {
  const listeners = new Set<() => void>();
  const keep = keepWhileAlike();
  let way = committed();
  let last: { way: Way; whole: unknown; part: unknown } | undefined;
  return {
    follow: (next) => void (way = next),
    announce: () => listeners.forEach((listener) => listener()),
    get() {
      const whole = parent.get();
      if (last?.way !== way || !Object.is(last.whole, whole)) {
        const part = way.preview(whole);
        // Only a view that builds a new object each time needs help to keep its identity.
        last = { way, whole, part: part === way.preview(whole) ? part : keep(part) };
      }
      return last.part;
    },
    // A render that React throws away must not redirect writes.
    update: (change) => parent.update((whole) => committed().modify(change, whole)),
    reflect(listener) {
      const stop = parent.reflect(listener);
      listeners.add(listener);
      return () => {
        stop();
        listeners.delete(listener);
      };
    },
  };
}

/** The setter and the `useLens` hook of some state. */
export function handlesOf<S>(source: Source): [SetState<S>, UseLens<S>] {
  function useLens(
    first: unknown,
    update?: (whole: unknown, part: unknown) => unknown,
  ): LensTriple<unknown> {
    if (!isOptic(first) && !update)
      fail('useLens', 'an optic, or a view and an update function', first);
    const way = isOptic(first)
      ? (first as Way)
      : lens(first as Way['preview'], (part, whole) => update?.(whole, part));
    const committed = useLatest(way);
    const { part, handles } = useMemo(() => {
      const made = createPart(source, committed);
      return { part: made, handles: handlesOf<unknown>(made) };
      // eslint-disable-next-line react-hooks/exhaustive-deps -- a component may be handed another `useLens`
    }, [source, committed]);
    part.follow(way);
    const value = useSyncExternalStore(part.reflect, part.get, part.get);
    // After React has noted the value, or a view that builds a new one would render for ever.
    useEffect(() => part.announce(), [part, way]);
    return [value, ...handles];
  }
  const set = (next: unknown): void =>
    source.update(typeof next === 'function' ? (next as () => unknown) : () => next);
  return [set, useLens as UseLens<S>];
}
