// Where the reader lands, and where the keyboard goes on from.
import { useEffect, type ReactNode } from 'react';
import type { Visit } from './visits.js';

/** The path of the page that was last shown. There is none as the site loads. */
let lastPath: string | undefined;

function focus(element: HTMLElement | null | undefined): void {
  if (!element) return;
  element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

/** The heading of the text that is at the top of the screen. */
const headingInView = (): HTMLElement | undefined =>
  [...document.querySelectorAll<HTMLElement>('article :is(h1, h2, h3)')].findLast(
    (heading) => heading.getBoundingClientRect().top < innerHeight / 4,
  );

/** An address such as `manual/guide/paths` names a chapter, and then an element of it. */
function targetOf([, chapter, section]: readonly string[]): HTMLElement | null {
  const article = document.querySelector('article');
  if (!chapter || !article) return null;
  return (section ? document.getElementById(section) : null) ?? article.querySelector('h1');
}

function land({ address, scrollY }: Visit, isNewPage: boolean, takesFocus: boolean): void {
  const main = document.querySelector('main');
  const target = targetOf(address.split('/'));
  if (scrollY !== undefined) {
    scrollTo(0, scrollY);
    if (takesFocus) focus(headingInView() ?? main);
  } else if (target) {
    scrollTo(0, 0);
    // On a phone, the list of chapters comes before the title of one.
    const isAtTop = target.matches('h1') && target.getBoundingClientRect().top < innerHeight / 4;
    if (!isAtTop) target.scrollIntoView();
    focus(target);
  } else if (isNewPage) {
    scrollTo(0, 0);
    if (takesFocus) focus(main);
  }
}

/** It stands after a page, in the same `Suspense`, so its effect runs once that page is there. */
export function Arrival({ visit }: { readonly visit: Visit }): ReactNode {
  useEffect(() => {
    const [path] = visit.address.split('/');
    // A demo may write to its own address, as the playground does for a link.
    const isNewPage = path !== lastPath || document.querySelector('article') !== null;
    const takesFocus = isNewPage && lastPath !== undefined;
    land(visit, isNewPage, takesFocus);
    // Not at once, since `StrictMode` runs the first effect twice.
    queueMicrotask(() => (lastPath = path));

    // Pictures have no height until they load, and then push the text down.
    const images = [...document.querySelectorAll<HTMLImageElement>('article img')];
    const loading = images.filter((image) => !image.complete).map((image) => image.decode());
    const landAgain = new AbortController();
    for (const type of ['wheel', 'touchstart', 'keydown', 'pointerdown'])
      addEventListener(type, () => landAgain.abort(), { signal: landAgain.signal });
    void Promise.allSettled(loading).then(() => {
      if (loading.length > 0 && !landAgain.signal.aborted) land(visit, isNewPage, takesFocus);
      landAgain.abort();
    });
    return () => landAgain.abort();
  }, [visit]);
  return null;
}
