import { useFocus, type Focus } from '@optics/react';
import { memo, useEffect, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { once } from '../../../ui/once.js';
import { RemoveButton } from '../../../ui/remove-button.js';
import { useFlash } from '../../../ui/use-flash.js';
import type { Card, Column } from './cards.js';
import { activeId, history, move } from './state.js';

interface CardProps {
  readonly focus: Focus<Card>;
  readonly previous: Focus<Column> | undefined;
  readonly next: Focus<Column> | undefined;
}

export const focusTitleOf = (id: number): void =>
  document.getElementById(`card-${id}`)?.focus();

/** All that is typed until the input is left is one step to undo. */
function Title({ id, focus }: { id: number; focus: Focus<string> }): ReactNode {
  const endStep = useRef<() => void>(undefined);
  function leave(): void {
    endStep.current?.();
    endStep.current = undefined;
  }
  // Another tab may take the card away, and React then tells of no blur.
  useEffect(() => leave, []);
  return (
    <input
      id={`card-${id}`}
      aria-label={`Title of card ${id}`}
      placeholder="Title"
      value={useFocus(focus)}
      onChange={(event) => {
        endStep.current ??= history.group();
        focus.set(event.target.value);
      }}
      onFocus={() => activeId.set(id)}
      onBlur={leave}
    />
  );
}

// Each prop is a Focus, which keeps its identity. So only its own value renders a card.
export const CardView = memo(function CardView({
  focus,
  previous,
  next,
}: CardProps): ReactNode {
  const { id, urgent } = useFocus(focus);

  function moveTo(column: Focus<Column> | undefined): void {
    if (!column) return;
    flushSync(() => move(focus, column));
    // The keyboard follows the card into its new column.
    focusTitleOf(id);
  }

  function remove(): void {
    // The keyboard goes on from a neighbour, and not from the top of the page.
    const card = document.getElementById(`card-${id}`)?.closest('li');
    const neighbour = card?.nextElementSibling ?? card?.previousElementSibling;
    const stop = neighbour ?? card?.closest('section')?.querySelector('button');
    focus.remove();
    (stop as HTMLElement | null | undefined)?.focus();
  }

  return (
    <li
      ref={useFlash<HTMLLIElement>()}
      className="card"
      tabIndex={-1}
      aria-label={`Card ${id}`}
    >
      <Title id={id} focus={focus.using('title')} />
      <div className="row">
        <span className="muted">#{id}</span>
        <button
          aria-pressed={urgent}
          onClick={() => focus.using('urgent').set(!urgent)}
        >
          Urgent
        </button>
        <button
          aria-label="Move left"
          disabled={!previous}
          onClick={once(() => moveTo(previous))}
        >
          ←
        </button>
        <button
          aria-label="Move right"
          disabled={!next}
          onClick={once(() => moveTo(next))}
        >
          →
        </button>
        <RemoveButton label="Delete" onRemove={remove} />
      </div>
    </li>
  );
});
