import { globalDocument } from './elements.js';

export interface PageListeners {
  /** The page may be ended without a further word. */
  readonly onHide: () => void;
  readonly onOnline?: () => void;
}

/** It gives the function that stops listening. Without a document, it hears nothing. */
export function listenToPage({ onHide, onOnline }: PageListeners): () => void {
  const page = globalDocument();
  const listeners = [
    [page, 'visibilitychange', (): unknown => page?.visibilityState === 'hidden' && onHide()],
    [page?.defaultView, 'pagehide', onHide],
    [page?.defaultView, 'online', (): void => onOnline?.()],
  ] as const;
  for (const [target, type, listener] of listeners) target?.addEventListener(type, listener);
  return () => {
    for (const [target, type, listener] of listeners) target?.removeEventListener(type, listener);
  };
}
