import {
  lazy,
  Suspense,
  useEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { PageBoundary } from '../page-boundary.js';
import { goTo, visit } from '../visits.js';
import './search.css';

const Hits = lazy(() => import('./hits.js'));

/** The arrows move through the input and the links. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  if (event.nativeEvent.isComposing) return;
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, a')];
  const at = stops.findIndex((stop) => stop === event.target);
  // Typing goes on in the input, wherever the arrows have led.
  if (event.key.length === 1 || event.key === 'Backspace') stops[0]?.focus();
  if (event.key === 'ArrowDown') stops[at + 1]?.focus();
  else if (event.key === 'ArrowUp') stops[at - 1]?.focus();
  else return;
  event.preventDefault();
}

/** A button, and the dialog that it opens. So does Ctrl+K. */
export function Search(): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const [query, setQuery] = useState('');
  const [isOpen, setOpen] = useState(false);

  function open(): void {
    dialog.current?.showModal();
    dialog.current?.querySelector('input')?.select();
    setOpen(true);
  }

  /** The index may still be loading. By then the visitor may have typed on, or closed the dialog. */
  async function openFirstHit(input: HTMLInputElement): Promise<void> {
    const asked = input.value;
    // If it cannot be loaded, the list says so.
    const index = await import('./find.js').catch(() => undefined);
    const [first] = index?.find(asked) ?? [];
    if (!first || input.value !== asked || !dialog.current?.open) return;
    dialog.current.close();
    goTo(first.href);
  }

  useEffect(() => visit.reflect(() => dialog.current?.close()), []);
  useEffect(() => {
    const onKey = (event: globalThis.KeyboardEvent): void => {
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
      event.preventDefault();
      open();
    };
    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, []);

  return (
    <>
      <button
        type="button"
        className="search-button"
        aria-keyshortcuts="Control+K Meta+K"
        onClick={open}
      >
        Search <kbd aria-hidden>Ctrl K</kbd>
      </button>
      <dialog
        ref={dialog}
        className="search"
        aria-label="Search"
        onClose={() => setOpen(false)}
        onKeyDown={moveFocus}
        // A press on the backdrop has the dialog itself for its target.
        onMouseDown={(event) => {
          if (event.target !== event.currentTarget) return;
          // The second press of a double click on the button lands there too.
          if (event.detail > 1) event.preventDefault();
          else event.currentTarget.close();
        }}
        onClick={({ target, currentTarget }) => {
          if ((target as Element).closest('a')) currentTarget.close();
        }}
      >
        <div>
          <input
            type="text"
            inputMode="search"
            aria-label="Search the manual and the API"
            placeholder="Search the manual and the API"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
              // Otherwise the same key would press the button that gets the focus back.
              event.preventDefault();
              void openFirstHit(event.currentTarget);
            }}
          />
          {isOpen && (
            <PageBoundary>
              <Suspense fallback={<p className="muted">Loading…</p>}>
                <Hits query={query} />
              </Suspense>
            </PageBoundary>
          )}
        </div>
      </dialog>
    </>
  );
}
