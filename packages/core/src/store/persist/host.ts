// What `persist` needs of a browser. Core is compiled without the types of any host.
import type { PersistStorage } from './types.js';

interface PageEvent {
  readonly key?: string | null;
  readonly newValue?: string | null;
}

interface Events {
  addEventListener?(type: string, listener: (event: PageEvent) => void): void;
  removeEventListener?(type: string, listener: (event: PageEvent) => void): void;
}

interface Host {
  readonly window?: Events & { readonly localStorage?: PersistStorage | null };
  readonly document?: Events;
  readonly console: { error(error: unknown): void };
  setTimeout(run: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
}

export const host = globalThis as unknown as Host;

/** Even looking at `localStorage` throws where the user has blocked it, so each call looks anew. */
function localStorage(): PersistStorage {
  const storage = host.window?.localStorage;
  if (!storage) throw new Error('there is no localStorage here; pass the option storage');
  return storage;
}

const LOCAL_STORAGE: PersistStorage = {
  getItem: (key) => localStorage().getItem(key),
  setItem: (key, text) => localStorage().setItem(key, text),
  removeItem: (key) => localStorage().removeItem?.(key),
};

/** Node has a `localStorage` too, but all requests would share it. */
export const defaultStorage = (): PersistStorage | undefined => host.window && LOCAL_STORAGE;

export interface PageListener {
  /** The page may be ended without a further word. */
  readonly onHide: () => void;
  /** The page is being left, and no timer will run any more. */
  readonly onLeave: () => void;
  /** The page is back from the browser's cache, where it heard of no change. */
  readonly onReturn: () => void;
  /** Another tab has written or removed a key, or `null` for all. */
  readonly onStorage: (key: string | null | undefined, isRemoved: boolean) => void;
}

/** Listens to the page's events, and returns the function that stops listening. */
export function listenToPage({ onHide, onLeave, onReturn, onStorage }: PageListener): () => void {
  const { window, document } = host;
  const listeners = [
    [document, 'visibilitychange', onHide],
    [window, 'pagehide', onLeave],
    [window, 'pageshow', onReturn],
    [
      window,
      'storage',
      ({ key, newValue }: PageEvent) => onStorage(key, key === null || newValue === null),
    ],
  ] as const;
  for (const [target, type, listener] of listeners) target?.addEventListener?.(type, listener);
  return () => {
    for (const [target, type, listener] of listeners) target?.removeEventListener?.(type, listener);
  };
}
