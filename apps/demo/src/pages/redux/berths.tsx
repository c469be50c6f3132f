import { optimistic } from '@optics/redux';
import { useReduxLens } from '@optics/redux/react';
import { useState, type ReactNode } from 'react';
import { once } from '../../ui/once.js';
import { Panel } from '../../ui/panel.js';
import { berths, store } from './store.js';

const CLOSED = 31;

/** Stands in for a server. */
const askHarbour = (id: number): Promise<void> =>
  new Promise((resolve, reject) => {
    const answer = (): void =>
      id === CLOSED ? reject(new Error('Closed')) : resolve();
    setTimeout(answer, 1200);
  });

function Berth({ id, isPast }: { id: number; isPast: boolean }): ReactNode {
  const lens = berths.entry(id);
  const [booking] = useReduxLens(lens);
  const [refused, setRefused] = useState(false);

  async function toggle(): Promise<void> {
    setRefused(false);
    // Writing `undefined` removes the entry.
    const next = booking ? undefined : { boat: 'Tern' };
    try {
      await store.dispatch(optimistic(lens, next, askHarbour(id))).unwrap();
    } catch {
      setRefused(true);
    }
  }

  const verb = booking ? 'Release' : 'Book';
  return (
    <div className="row">
      <button onClick={once(() => void toggle())}>
        {verb} berth {id}
        {id === CLOSED && ' (fails)'}
      </button>
      <output>
        {booking ? `Booked for ${booking.boat}` : 'Free'}
        {refused && !isPast && ': refused, and taken back'}
      </output>
    </div>
  );
}

export function Berths({ isPast }: { isPast: boolean }): ReactNode {
  return (
    <Panel title="Berths">
      <div className="stack padded">
        {[7, 12, CLOSED].map((id) => (
          <Berth key={id} id={id} isPast={isPast} />
        ))}
      </div>
    </Panel>
  );
}
