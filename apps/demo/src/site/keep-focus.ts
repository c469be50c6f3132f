// A button may remove or disable itself, as Remove and Undo do. A browser then drops the focus, and
// a screen reader loses its place. So the nearest part of the page that is still there takes it.

function keepFocusNear(button: Element): void {
  const around: HTMLElement[] = [];
  for (let part = button.parentElement; part; part = part.parentElement) around.push(part);
  requestAnimationFrame(() => {
    if (!document.activeElement?.matches('body, :disabled')) return;
    const part = around.find(
      (it) => it.isConnected && it.matches('fieldset, form, section, dialog, main'),
    );
    if (!part) return;
    part.tabIndex = -1;
    part.focus({ preventScroll: true });
  });
}

/** For the `onClickCapture` of the whole page. A click that a key has made has no count. */
export function keepFocus({ detail, target }: { detail: number; target: EventTarget }): void {
  const button = (target as Element).closest('button');
  if (detail === 0 && button) keepFocusNear(button);
}
