import { useRef, type DOMAttributes, type MouseEvent } from 'react';

/**
 * A button with `data-once` changes what is under the pointer. So after a click on one, the rest of a
 * double click does nothing, wherever it lands inside the element that has these props.
 */
export function useFirstClickOnly(): DOMAttributes<HTMLElement> {
  const hasMoved = useRef(false);
  function dropIfRepeated(event: MouseEvent): void {
    if (event.detail <= 1) {
      hasMoved.current = (event.target as Element).closest('[data-once]') !== null;
    } else if (hasMoved.current) {
      event.preventDefault();
      event.stopPropagation();
    }
  }
  return { onMouseDownCapture: dropIfRepeated, onClickCapture: dropIfRepeated };
}
