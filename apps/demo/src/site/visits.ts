// Each entry of the browser's history is a visit. Routes live in the hash, so any static host can serve them.
import { lay, type ReadFocus } from '@optics/core/store';

export interface Visit {
  /** What follows `#/` in the address. */
  readonly address: string;
  /** How far down the reader was, if they have come back to it. */
  readonly scrollY?: number | undefined;
}

const STORAGE_KEY = 'optics-demo-scroll';

/** The browser would restore a position before the page for it has loaded. */
history.scrollRestoration = 'manual';

function storedPositions(): Map<string, number> {
  try {
    return new Map(JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as [string, number][]);
  } catch {
    // Without them, a reload goes to the heading in the address.
    return new Map();
  }
}

const positions = storedPositions();

/** An entry keeps its id in its state, by which Back and a reload know it again. */
function idOfEntry(): string {
  const known: unknown = history.state;
  if (typeof known === 'string') return known;
  const id = Math.random().toString(36).slice(2);
  history.replaceState(id, '');
  return id;
}

const addressNow = (): string => location.hash.replace(/^#\/?/, '');

let id = idOfEntry();
const current = lay<Visit>({ address: addressNow(), scrollY: positions.get(id) });

export const visit: ReadFocus<Visit> = current;

/** As a link does. To the address that it has already, the browser would do nothing. */
export function goTo(href: string): void {
  if (href === location.hash) current.set({ address: addressNow() });
  else location.hash = href;
}

addEventListener('hashchange', () => {
  positions.set(id, scrollY);
  id = idOfEntry();
  current.set({ address: addressNow(), scrollY: positions.get(id) });
});

addEventListener('click', (event) => {
  const href = (event.target as Element).closest('a:not([target])')?.getAttribute('href');
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  if (href !== location.hash || opensElsewhere) return;
  event.preventDefault();
  goTo(href);
});

addEventListener('pagehide', () => {
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify([...positions.set(id, scrollY)]));
  } catch {
    // A position is not worth a message.
  }
});
