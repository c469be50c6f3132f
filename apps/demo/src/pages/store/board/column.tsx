import { useFocus, useFocusList, type Focus } from '@optics/react';
import { useMemo, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { once } from '../../../ui/once.js';
import { useFlash } from '../../../ui/use-flash.js';
import { CardView, focusTitleOf } from './card.js';
import type { Column } from './cards.js';
import { addCard, matchingIds } from './state.js';

interface ColumnProps {
  readonly focus: Focus<Column>;
  readonly previous: Focus<Column> | undefined;
  readonly next: Focus<Column> | undefined;
}

const SHOWN_AT_FIRST = 20;

const haveSameMembers = (a: Set<unknown>, b: Set<unknown>): boolean =>
  a.size === b.size && [...a].every((member) => b.has(member));

export function ColumnView({ focus, previous, next }: ColumnProps): ReactNode {
  const cards = focus.using('cards');
  const name = useFocus(focus.using('name'));
  const rows = useFocusList(cards, 'id');
  const matching = useMemo(() => matchingIds(cards), [cards]);
  const ids = useFocus(matching, haveSameMembers);
  const [showsAll, setShowsAll] = useState(false);

  const found = rows.filter(({ key }) => ids.has(key));
  const shown = showsAll ? found : found.slice(0, SHOWN_AT_FIRST);
  const count = found.length.toLocaleString('en');

  const add = (): void => focusTitleOf(flushSync(() => addCard(focus)));

  return (
    <section ref={useFlash<HTMLElement>()} className="column" aria-label={name}>
      <h3>
        {name} <span className="muted">{count}</span>
      </h3>
      <button
        className="add-card"
        // The second press of a double click would take the focus from the new card.
        onMouseDown={(event) => event.preventDefault()}
        onClick={once(add)}
      >
        Add a card
      </button>
      <div className="cards">
        <ul>
          {shown.map(({ key, focus: card }) => (
            <CardView key={key} focus={card} previous={previous} next={next} />
          ))}
        </ul>
        {shown.length < found.length && (
          <button onClick={once(() => setShowsAll(true))}>Show all {count}</button>
        )}
      </div>
    </section>
  );
}
