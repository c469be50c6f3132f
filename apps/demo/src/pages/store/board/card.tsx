import { useFocus, type Focus } from '@optics/react';
import { memo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { useFlash } from '../../../ui/use-flash.js';
import type { Card, Column } from './cards.js';
import { activeId, move } from './state.js';

interface CardProps {
  readonly focus: Focus<Card>;
  readonly previous: Focus<Column> | undefined;
  readonly next: Focus<Column> | undefined;
}

// Each prop is a Focus, which keeps its identity. So only its own value renders a card.
export const CardView = memo(function CardView({
  focus,
  previous,
  next,
}: CardProps): ReactNode {
  const { id, title, urgent } = useFocus(focus);

  function moveTo(column: Focus<Column> | undefined): void {
    if (!column) return;
    flushSync(() => move(focus, column));
    // The keyboard follows the card into its new column.
    document.getElementById(`card-${id}`)?.focus();
  }

  return (
    <li ref={useFlash<HTMLLIElement>()} className="card" aria-label={`Card ${id}`}>
      <input
        id={`card-${id}`}
        aria-label={`Title of card ${id}`}
        value={title}
        onChange={(event) => focus.using('title').set(event.target.value)}
        onFocus={() => activeId.set(id)}
      />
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
          onClick={() => moveTo(previous)}
        >
          ←
        </button>
        <button aria-label="Move right" disabled={!next} onClick={() => moveTo(next)}>
          →
        </button>
        <button aria-label="Delete" onClick={focus.remove}>
          ×
        </button>
      </div>
    </li>
  );
});
