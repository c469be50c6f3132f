// A part of some state, as one call of `useLens` sees it.
import { sameData } from '@optics/core/keys';
import type { SingleOptic } from '../single-optic.js';

/** Some state, as `useLens` needs it. */
export interface Source {
  readonly get: () => unknown;
  readonly update: (change: (current: unknown) => unknown) => void;
  readonly reflect: (listener: () => void) => () => void;
}

/** How one render reaches its part. */
export interface Route {
  readonly getWhole: Source['get'];
  readonly way: SingleOptic;
}

/** A part as a Source. It follows the route that was last committed, unless it was made for a later one. */
interface View extends Source {
  readonly commit: () => void;
}

export interface Part extends Pick<Source, 'update' | 'reflect'> {
  readonly valueAlong: (route: Route) => unknown;
  /** The committed view, or a new one if the route leads to something else. */
  readonly viewFor: (route: Route) => View;
  /** Tells components below that the route has changed. */
  readonly announce: () => void;
}

/** Whether a part is made anew by each read, or is a fallback that each render writes anew. */
function isBuilt(way: SingleOptic, part: unknown, whole: unknown): boolean {
  if (part !== way.preview(whole)) return true;
  try {
    return way.set(part, whole) !== whole;
  } catch {
    // An optic that cannot write has no fallback.
    return false;
  }
}

export function createPart(
  parent: Pick<Source, 'update' | 'reflect'>,
  committed: () => Route,
): Part {
  const listeners = new Set<() => void>();
  const results = new WeakMap<SingleOptic, { readonly whole: unknown; readonly part: unknown }>();

  function read({ getWhole, way }: Route): unknown {
    const whole = getWhole();
    const own = results.get(way);
    if (own && Object.is(own.whole, whole)) return own.part;
    const last = own ?? results.get(committed().way);
    const fresh = way.preview(whole);
    const isAlike =
      last && last.part !== fresh && isBuilt(way, fresh, whole) && sameData(last.part, fresh);
    const part = isAlike ? last.part : fresh;
    results.set(way, { whole, part });
    return part;
  }

  function leadsToTheSame(route: Route): boolean {
    try {
      return sameData(read(committed()), read(route));
    } catch {
      // The row that the old route led to has gone.
      return false;
    }
  }

  // A render that React throws away must not redirect writes.
  const update: Part['update'] = (change) =>
    parent.update((whole) => committed().way.modify(change, whole));

  const reflect: Part['reflect'] = (listener) => {
    const stop = parent.reflect(listener);
    listeners.add(listener);
    return () => {
      stop();
      listeners.delete(listener);
    };
  };

  function createView(route?: Route): View {
    let ahead = route;
    const view: View = {
      get: () => read(ahead ?? committed()),
      update,
      reflect,
      commit() {
        ahead = undefined;
        shown = view;
      },
    };
    return view;
  }

  let shown = createView();
  return {
    valueAlong: read,
    update,
    reflect,
    viewFor: (route) => (leadsToTheSame(route) ? shown : createView(route)),
    announce: () => listeners.forEach((listener) => listener()),
  };
}
