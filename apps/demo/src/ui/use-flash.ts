import { useEffect, useRef, type RefObject } from 'react';

/** Makes an element flash, and counts in its `data-renders`, each time its component renders. */
export function useFlash<Element extends HTMLElement>(): RefObject<Element | null> {
  const ref = useRef<Element>(null);
  // StrictMode runs one render's effect twice.
  const counted = useRef<object>(null);
  const render = {};
  useEffect(() => {
    const element = ref.current;
    if (!element || counted.current === render) return;
    counted.current = render;
    const renders = Number(element.dataset.renders ?? 0) + 1;
    element.setAttribute('data-renders', String(renders));
    if (renders > 1)
      element.animate({ boxShadow: ['0 0 0 3px #f0a020', '0 0 0 3px transparent'] }, 700);
  });
  return ref;
}
