import { globalDocument } from './elements.js';

/** How long to wait for a navigation to begin, and then for the next page. The user may call it off. */
const START_MS = 2_000;
const ARRIVAL_MS = 30_000;

/** Whether the browser sets out for another page within a moment. If so, it answers as this page goes. */
export function isAboutToLeave(): Promise<boolean> {
  const page = globalDocument()?.defaultView;
  if (!page) return Promise.resolve(false);
  return new Promise((resolve) => {
    let timer = setTimeout(end, START_MS, false);
    function onStart(): void {
      clearTimeout(timer);
      timer = setTimeout(end, ARRIVAL_MS, true);
    }
    const onGone = (): void => end(true);
    function end(hasLeft: boolean): void {
      clearTimeout(timer);
      page?.removeEventListener('beforeunload', onStart);
      page?.removeEventListener('pagehide', onGone);
      resolve(hasLeft);
    }
    page.addEventListener('beforeunload', onStart);
    page.addEventListener('pagehide', onGone);
  });
}
